using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Lists all that can be imported. Each row asks for a file, and then for a confirmation.</summary>
internal sealed class ImportPage : Page
{
    private readonly Transfers _transfers;

    public ImportPage(Transfers transfers)
    {
        _transfers = transfers;
        Menu menu = [];
        foreach (var stored in transfers.Services.GetServices<Exportable>())
        {
            var row = StoredRow.Create(stored, () => ImportAsync(stored));
            row.RequiredLevel = stored.ImportLevel;
            menu.Add(row);
        }

        Header = new TitleBar("Import");
        Content = menu;
        FirstFocus = menu;
    }

    private async Task ImportAsync(Exportable stored)
    {
        var volume = _transfers.FindVolume();
        var picker = new FilePickerPage(_transfers.Drives, volume) { Endings = [".json"] };
        var file = await Navigator.Push(picker).ResultAsync();
        if (file is null)
        {
            return;
        }

        var effect = stored.IsRecipes
            ? "The recipes in {0} will be added. None will be replaced."
            : "The settings in {0} will replace the present ones.";
        var message = Translate(effect, DriveTexts.Printable(file.Name));
        var question = new MessageDialog("Import?", message, "Import") { IsDangerous = !stored.IsRecipes };
        var isConfirmed = await Navigator.Push(question).ResultAsync();
        if (isConfirmed)
        {
            await _transfers.ImportAsync(this, stored, volume, file);
        }
    }
}

using System.Collections.Immutable;

namespace Oven;

/// <summary>Edits a draft of a programme, and gives it back at Save.</summary>
internal sealed class ProgrammeEditor : Page<Programme?>
{
    private readonly Programme _original;
    private readonly CourseChart _chart = new() { Height = 64, Margin = new Insets(8, 0, 8, 4) };
    private readonly Column _rows = new() { Gap = 0 };
    private readonly Button _add;
    private Programme _draft;

    public ProgrammeEditor(Recipe<Programme> recipe)
    {
        _original = recipe.Value;
        _draft = recipe.Value;
        _add = BarButton.Create("Add a step", Icons.Add, AddStep);
        var save = BarButton.Create("Save", Icons.Check, () => Close(_draft));
        Header = new TitleBar("Steps") { Actions = { _add, save } };
        Content = new Menu { _chart, _rows };
        this.Localize(_ => ShowDraft());
    }

    protected override async Task<bool> CanLeaveAsync()
    {
        if (_draft.Steps.SequenceEqual(_original.Steps))
        {
            return true;
        }

        var question = new MessageDialog("Discard the change?", confirm: "Discard") { IsDangerous = true };
        return await Navigator.Push(question).ResultAsync();
    }

    private void AddStep()
    {
        Change(_draft.Steps.Add(_draft.Steps[^1]));
        EditStep(_draft.Steps.Length - 1);
    }

    private void EditStep(int index)
    {
        var editor = new StepEditor(_draft.Steps[index], canRemove: _draft.Steps.Length > 1);
        editor.Changed += (_, step) => Change(_draft.Steps.SetItem(index, step));
        editor.Removed += (_, _) => Change(_draft.Steps.RemoveAt(index));
        Navigator.Push(editor);
    }

    private void Change(ImmutableArray<ProgrammeStep> steps)
    {
        _draft = new Programme { Steps = steps };
        ShowDraft();
    }

    private void ShowDraft()
    {
        _chart.Show(_draft);
        _add.IsEnabled = _draft.Steps.Length < Programme.MaxSteps;
        _rows.Children.Clear();
        foreach (var (index, step) in _draft.Steps.Index())
        {
            var row = new MenuItem(this.DescribeCelsius((double)step.Celsius), () => EditStep(index))
            {
                Name = $"Step {index + 1}",
                Hint = this.FormatQuantity((double)step.DegreesPerMinute, "°C/min", decimals: 1),
                Detail = this.DescribeTime(TimeSpan.FromMinutes(step.HoldMinutes)),
            };
            _rows.Add(row.Verbatim());
        }
    }
}

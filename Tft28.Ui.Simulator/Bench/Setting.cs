using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>One thing to choose in the page. With a single option there is no choice, and the hint says why.</summary>
internal sealed record Setting(string Name, string Value, IReadOnlyList<Setting.Option> Options, string Hint = "")
{
    public JsonObject ToJson() =>
        new()
        {
            ["name"] = Name,
            ["value"] = Value,
            ["hint"] = Hint,
            ["options"] = new JsonArray([
                .. Options.Select(option => new JsonObject { ["value"] = option.Value, ["label"] = option.Label }),
            ]),
        };

    internal sealed record Option(string Value, string Label, Func<Task> ChooseAsync);
}

using System.Collections.ObjectModel;

namespace Tft28.Ui.Tests.Core;

public class ListRaceTests
{
    private static readonly Func<Row, string> NameOf = row => row.Name;

    [Fact]
    public void A_list_that_another_thread_changes_while_children_are_made_is_shown_as_it_ends()
    {
        ObservableCollection<string> items = ["a", "b"];

        var column = new Column().BindChildren(items, item =>
        {
            if (items.Count == 2)
            {
                var writer = new Thread(() => items.Add("c"));
                writer.Start();
                writer.Join();
            }

            return new Label(item);
        });
        using var ui = UiHarness.Show(column);

        Assert.Equal(["a", "b", "c"], ui.FindAll<Label>().Select(label => label.Text));
    }

    [Theory]
    [InlineData("children")]
    [InlineData("list")]
    [InlineData("table")]
    [InlineData("radios")]
    [InlineData("roller")]
    [InlineData("dropdown")]
    public void Pages_open_and_close_while_another_thread_changes_their_list(string kind)
    {
        ObservableCollection<Row> items = [];
        using var ui = UiHarness.Show(new Label());
        using var stop = new CancellationTokenSource();
        using var mayWrite = new ManualResetEventSlim(initialState: true);
        var writer = new Thread(() => Churn(items, mayWrite, stop.Token));
        writer.Start();
        try
        {
            for (var page = 0; page < 3000; page++)
            {
                var widget = Create(kind, items);
                if (page % 100 == 99)
                {
                    // The page opens and draws in the race. It can only settle while the writer rests.
                    ui.Time.Advance(Ms(20));
                    ui.Screen.Content = widget;
                    ui.Screen.Loop.Step();
                    mayWrite.Reset();
                    ui.Settle();
                    mayWrite.Set();
                }
            }
        }
        finally
        {
            stop.Cancel();
            mayWrite.Set();
            writer.Join();
        }

        ui.Settle();
        var shown = ui.PaintedTexts();
        ui.Run(() => ui.Screen.Content = Create(kind, [.. items]));
        Assert.Equal(ui.PaintedTexts(), shown);
    }

    private static Widget Create(string kind, IReadOnlyList<Row> items) =>
        kind switch
        {
            "children" => new Column().BindChildren(items, row => new Label(row.Name)),
            "list" => new ListView<Row> { Display = NameOf, Items = items },
            "table" => new Table<Row> { Columns = [new("Name", NameOf)], Items = items },
            "radios" => new RadioGroup<Row> { Display = NameOf, Items = items },
            "roller" => new Roller<Row>
            {
                Display = NameOf,
                Items = items,
                Value = new("3"),
            },
            _ => new Dropdown<Row>
            {
                Display = NameOf,
                Items = items,
                Value = new("3"),
            },
        };

    private static void Churn(ObservableCollection<Row> items, ManualResetEventSlim mayWrite, CancellationToken stop)
    {
        var random = new Random(1);
        while (!stop.IsCancellationRequested || items.Count < 3)
        {
            mayWrite.Wait(CancellationToken.None);
            if (items.Count < 3 || (items.Count < 6 && random.Next(2) == 0))
            {
                items.Insert(random.Next(items.Count + 1), new($"{random.Next(8)}"));
            }
            else if (random.Next(10) == 0)
            {
                items.Clear();
            }
            else
            {
                items.RemoveAt(random.Next(items.Count));
            }
        }
    }

    private sealed record Row(string Name);
}

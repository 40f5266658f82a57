using System.Collections.ObjectModel;
using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class ListKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of(
                dice => new ScrollView
                {
                    IsHorizontal = dice.Next(3) == 0,
                    Content = dice.Child(),
                    MaxHeight = 60,
                    MaxWidth = 120,
                },
                (view, dice) =>
                    [
                        () => view.Offset = dice.Next(-10, 300),
                        () => view.ScrollTo(dice.Next(300)),
                        () => view.Padding = dice.Next(60),
                        () => view.ShowsIndicator = dice.Coin(),
                    ],
                nests: true
            ),
            Of(dice => new ScrollView { Content = Crowd(dice) }, nests: true),
            Of(List, (list, dice) =>
                [
                    () => list.Offset += dice.Next(-60, 90),
                    () => list.ScrollToItem(dice.Next(40)),
                    () => list.RowHeight = dice.Next(8, 60),
                    () => list.Items = Texts(dice),
                    () => Change(list.Items, dice),
                    () => list.EmptyText = dice.Text(),
                ]
            ),
            Of(
                dice => new Table<string> { Columns = Columns(dice), Items = Texts(dice) },
                (table, dice) =>
                    [
                        () => table.Offset += dice.Next(-60, 90),
                        () => table.Columns = Columns(dice),
                        () => Change(table.Items, dice),
                    ]
            ),
            Of(
                dice => new Dropdown<string> { Items = Texts(dice) },
                (dropdown, dice) =>
                    [
                        () => dropdown.Value = dice.Text(),
                        () => dropdown.Title = dice.Text(),
                        () => dropdown.IsSearchable = dice.Coin(),
                        () => dropdown.Placeholder = dice.Text(),
                        () =>
                        {
                            var items = Texts(dice);
                            dropdown.Items = items;
                            Change(items, dice);
                        },
                    ]
            ),
            Of(
                Tabs,
                (tabs, dice) =>
                    [
                        () => tabs.Value = dice.Next(-1, 4),
                        () => tabs.Padding = dice.Next(10),
                        () => tabs.First().Text = dice.Text(),
                        () => tabs.Last().Icon = dice.Coin() ? null : dice.Icon(),
                    ],
                nests: true
            ),
            Of(
                dice => new Pager { dice.Child(), dice.Child() },
                (pager, dice) =>
                    [
                        () => pager.Value = dice.Next(-1, 4),
                        () => pager.Add(new Label(dice.Text())),
                        () => pager.Remove(pager.LastOrDefault(page => page is Label)),
                    ],
                nests: true
            ),
        ];

    /// <summary>Enough siblings to be indexed, with a few among them that the random screen changes.</summary>
    private static Panel Crowd(Dice dice)
    {
        var crowd = dice.Coin() ? new Column { Gap = 1 } : (Panel)new Wrap();
        for (var i = 0; i < 30; i++)
        {
            crowd.Add(i % 8 == 1 ? dice.Child() : new Box(dice.Color()) { Wanted = new(12, 5) });
        }

        return crowd;
    }

    private static ListView<string> List(Dice dice)
    {
        var list = new ListView<string> { Items = Texts(dice) };
        list.ItemClicked += (_, _) => Change(list.Items, dice);
        return dice.Coin()
            ? list
            : list.WithRows(
                () =>
                    new Row
                    {
                        new Label { Grow = 1 },
                        new Button("x"),
                    },
                (row, text) => ((Label)row.Children[0]).Text = text
            );
    }

    private static Tabs Tabs(Dice dice)
    {
        var tabs = new Tabs { IsBarAtBottom = dice.Coin() };
        var count = dice.Next(1, 4);
        for (var i = 0; i < count; i++)
        {
            tabs.Add(new Tab(dice.Text(), dice.Child()));
        }

        return tabs;
    }

    private static TableColumn<string>[] Columns(Dice dice) =>
        [
            new(dice.Text(), text => text) { TextAlignment = dice.Any<Align>() },
            new("n", text => text.Length, "F1") { Width = dice.Length() },
        ];

    private static ObservableCollection<string> Texts(Dice dice) =>
        [.. Enumerable.Range(0, dice.Pick([0, 3, 40])).Select(_ => dice.Text())];

    private static void Change(IReadOnlyList<string> items, Dice dice)
    {
        var texts = (ObservableCollection<string>)items;
        if (texts.Count > 0 && dice.Coin())
        {
            texts.RemoveAt(dice.Next(texts.Count));
        }
        else
        {
            texts.Insert(dice.Next(texts.Count + 1), dice.Text());
        }
    }
}

using System.Globalization;

namespace Tft28.Ui.Tests.Core;

/// <summary>Builds a random tree of the given kinds of widget, and changes and touches it at random.</summary>
internal sealed class RandomScreen
{
    private readonly Dice _dice;
    private readonly IReadOnlyList<RandomKind> _kinds;

    /// <summary>Only these are changed: the parts inside a stock widget are its own business.</summary>
    private readonly HashSet<Widget> _made = [];
    private readonly List<Widget> _removed = [];
    private readonly bool[] _isDown = new bool[2];
    private readonly Page _page = new();
    private Point _finger;
    private int _depth;

    public RandomScreen(Random random, IEnumerable<RandomKind> kinds)
    {
        _dice = new Dice(random, Create);
        _kinds = [.. kinds.Where(kind => kind.Create is not null)];
    }

    public Widget Tree()
    {
        _page.Content = Fill(new Stack(), count: 5);
        _made.Add(_page.Content);
        return _page;
    }

    public void Change(UiHarness ui)
    {
        var widgets = _page.Descendants().Where(_made.Contains).ToList();
        var widget = _dice.Pick(widgets);
        if (ui.Screen.Navigator.Current != _page && _dice.Next(12) == 0)
        {
            ui.Screen.Navigator.GoHome();
        }

        switch (_dice.Next(100))
        {
            case < 45:
                Restyle(widget);
                break;
            case < 68 when widget != _page.Content:
                Reshape(widget);
                break;
            case < 76 when widgets.Count < 50:
                var panel = _dice.Pick(widgets.OfType<Panel>().ToList());
                var returning = _removed.Count > 0 && _dice.Coin() ? _removed[^1] : null;
                _removed.Remove(returning);
                _depth = 1;
                panel.Children.Insert(_dice.Next(panel.Children.Count + 1), returning ?? Create());
                break;
            case < 82 when widget.Parent is Panel parent && _made.Contains(parent) && widgets.Count > 10:
                parent.Children.Remove(widget);
                _removed.Add(widget);
                break;
            case >= 82 and < 88:
                Key(ui.Screen);
                break;
            case 96:
                ui.Screen.Access.LogInPage ??= _ => new Page();
                widget.RequiredLevel = _dice.Coin() ? AccessLevel.Anyone : _dice.Any<AccessLevel>();
                break;
            case 97:
                ui.Screen.Access.LogIn(new("Tester", _dice.Any<AccessLevel>()));
                break;
            case 98:
                ui.Screen.Theme = _dice.Pick(Looks.Themes) with
                {
                    Spacing = _dice.Next(10),
                    CornerRadius = _dice.Next(30),
                };
                ui.Screen.Culture = _dice.Pick([
                    CultureInfo.InvariantCulture,
                    new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } },
                ]);
                break;
            case 99:
                ui.Screen.Rotation = _dice.Any<Rotation>();
                break;
            default:
                Touch(ui.Module);
                break;
        }
    }

    private Panel Fill(Panel panel, int count)
    {
        for (var i = 0; i < count; i++)
        {
            panel.Add(Create());
        }

        return panel;
    }

    private Widget Create()
    {
        _depth++;
        var nests = _depth < 4 && _dice.Coin();
        var widget = _dice.Pick(_kinds.Where(kind => kind.Nests == nests).ToList()).Create(_dice);
        if (widget is Panel panel)
        {
            Fill(panel, _dice.Next(4));
        }

        _made.Add(widget);
        if (widget is Button button)
        {
            button.Clicked += (_, _) => Reshape(widget);
        }

        Restyle(widget);
        var reshapes = _depth == 1 ? 6 : 2;
        _depth--;
        for (var i = 0; i < reshapes; i++)
        {
            Reshape(widget);
        }

        return widget;
    }

    private void Reshape(Widget widget)
    {
        Action[] changes =
        [
            () => widget.Width = _dice.Length(),
            () => widget.Height = _dice.Length(),
            () =>
                widget.Margin = new(_dice.Next(-20, 40), _dice.Next(-20, 40), _dice.Next(-10, 10), _dice.Next(-10, 10)),
            () => widget.HorizontalAlignment = _dice.Any<Align>(),
            () => widget.VerticalAlignment = _dice.Any<Align>(),
            () => widget.Grow = _dice.Next(3),
            () => widget.IsVisible = _dice.Next(3) > 0,
            () => widget.IsEnabled = _dice.Next(3) > 0,
            () =>
            {
                widget.ClipsChildren = _dice.Coin();

                // What scrolls sets its own.
                if (widget is not (IScrollable or Marquee))
                {
                    widget.FadedEdges = widget.FadedEdges == default ? new(5, 12, 30, 7) : default;
                }
            },
            () =>
            {
                widget.MinWidth = _dice.Length() / 3;
                widget.MaxHeight = _dice.Length();
            },
            () =>
            {
                widget.MaxWidth = _dice.Length();
                widget.MinHeight = _dice.Length() / 3;
            },
            () => widget.Position = _dice.Coin() ? null : new Point(_dice.Next(-10, 100), _dice.Next(-10, 100)),
            () => widget.Direction = _dice.Any<FlowDirection>(),
            () =>
                widget.ThemeOverride = _dice.Pick<Func<Theme, Theme>>([
                    null,
                    _ => Theme.Light,
                    theme => theme with { Accent = theme.Success, Spacing = 3 },
                ]),
            () =>
                (widget.Parent as Grid)?.Place(
                    widget,
                    new(_dice.Next(3), _dice.Next(3), _dice.Next(1, 3), _dice.Next(1, 3))
                ),
        ];
        var change = _dice.Pick(changes);
        change();
    }

    /// <summary>
    /// The top panel is spared what applies to any widget, which could take the whole tree out of sight.
    /// </summary>
    private void Restyle(Widget widget)
    {
        var isTop = widget == _page.Content;
        var kinds = RandomKind.All.Where(kind =>
            kind.Type.IsInstanceOfType(widget) && (kind.Type != typeof(Widget) || !isTop)
        );
        var change = _dice.Pick(kinds.SelectMany(kind => kind.Changes(widget, _dice)).ToList());
        change();
    }

    private void Key(Screen screen)
    {
        var key = _dice.Pick([
            Ui.Key.Enter,
            Ui.Key.Enter,
            Ui.Key.Enter,
            Ui.Key.Up,
            Ui.Key.Down,
            Ui.Key.Left,
            Ui.Key.Back,
            Ui.Key.Backspace,
            Ui.Key.Character,
        ]);
        var text = key == Ui.Key.Character ? "7" : null;
        var events = _dice.Pick<InputEvent[]>([
            [new(InputKind.Turn, Steps: _dice.Next(-3, 4))],
            [new(InputKind.KeyDown, key, text), new(InputKind.KeyUp, key, text)],
            [new(_dice.Pick([InputKind.KeyDown, InputKind.KeyRepeat, InputKind.KeyUp]), key, text)],
        ]);
        foreach (var input in events)
        {
            screen.Keys.Receive(input);
        }
    }

    private void Touch(EmulatedModule module)
    {
        var finger = module.TouchController == TouchController.Ft6336 && _dice.Next(6) == 0 ? 1 : 0;
        var (across, down) = _dice.Coin() ? (30, 8) : (8, 30);
        _finger = _isDown[finger]
            ? new(
                Math.Clamp(_finger.X + _dice.Next(-across, across + 1), 0, 239),
                Math.Clamp(_finger.Y + _dice.Next(-down, down + 1), 0, 319)
            )
            : new(_dice.Next(240), _dice.Next(320));
        _isDown[finger] = !_isDown[finger] || _dice.Coin();
        if (_isDown[finger])
        {
            module.Touch(_finger, finger);
        }
        else
        {
            module.Lift(finger);
        }
    }
}

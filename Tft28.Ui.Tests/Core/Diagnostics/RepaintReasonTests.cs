using System.Globalization;

namespace Tft28.Ui.Tests.Core;

public sealed class RepaintReasonTests : IDisposable
{
    private readonly Label _label = new("One");
    private readonly Box _upper = new(Red);
    private readonly Box _lower = new(Green);
    private readonly Button _button = new("Go");
    private readonly Readout _readout = new() { Value = 1 };
    private readonly Column _column;
    private readonly Box _veil = At(new(0, 0, 240, 10), new Box(Blue with { A = 128 }));
    private readonly UiHarness _ui;
    private readonly Listener _listener;

    public RepaintReasonTests()
    {
        _column = new Column { _upper, _lower, _label, _button, _readout };
        _ui = UiHarness.Show(new Stack { _column, _veil });
        _listener = new Listener(_ui);
    }

    public void Dispose() => _ui.Dispose();

    [Fact]
    public void A_property_is_named()
    {
        _ui.Run(() =>
        {
            _label.Text = "Two";
            _label.Foreground = Brush.Accent;
            _readout.Value = 2;
        });
        _ui.Advance(_readout.UpdateInterval * 2);

        Assert.Equal((_label, RepaintCause.Property, "Text, Foreground"), _listener.LastFor(_label));
        Assert.Equal((_readout, RepaintCause.Property, "Value"), _listener.LastFor(_readout));
        Assert.DoesNotContain(_listener.Repaints, repaint => repaint.Widget == _button);
    }

    [Fact]
    public void A_widget_that_is_pushed_along_blames_layout_and_not_a_property_that_was_set_earlier()
    {
        _ui.Run(() => _lower.Name = "lower");
        var before = _lower.Bounds;

        _ui.Run(() => _upper.Wanted = new(20, 30));

        Assert.Equal((_upper, RepaintCause.Property, "Wanted"), _listener.LastFor(_upper));
        Assert.Equal(
            (_lower, RepaintCause.Layout, $"from {before} to {before.Offset(new(0, 10))}"),
            _listener.LastFor(_lower)
        );
    }

    [Fact]
    public void A_widget_that_did_not_change_blames_the_neighbour_whose_damage_reached_it()
    {
        _ui.Run(() =>
        {
            _upper.Color = Blue;
            _label.Text = "Two";
        });

        Assert.Equal((_upper, RepaintCause.Property, "Color"), _listener.LastFor(_veil));
    }

    [Fact]
    public void What_lay_under_a_widget_that_has_gone_blames_that()
    {
        _ui.Run(() => ((Stack)_veil.Parent).Children.Remove(_veil));

        Assert.Equal((_veil, RepaintCause.Left, null), _listener.LastFor(_upper));
    }

    [Fact]
    public void A_new_subtree_appears_as_one_and_a_hidden_one_by_its_property()
    {
        var inner = new Box(Red);
        var row = new Row { inner };

        _ui.Run(() => _column.Children.Add(row));
        Assert.Equal((row, RepaintCause.Appeared, null), _listener.LastFor(inner));

        _ui.Run(() => row.IsVisible = false);
        _ui.Run(() => row.IsVisible = true);
        Assert.Equal((row, RepaintCause.Property, "IsVisible"), _listener.LastFor(inner));
    }

    [Fact]
    public void An_ancestor_that_moves_or_is_disabled_takes_its_descendants_along()
    {
        _ui.Run(() => _column.Translation = new(3, 0));
        Assert.Equal((_column, RepaintCause.Property, "Translation"), _listener.LastFor(_lower));

        _ui.Run(() => _column.IsEnabled = false);
        Assert.Equal((_lower, RepaintCause.Property, "IsEffectivelyEnabled"), _listener.LastFor(_lower));
    }

    [Fact]
    public void The_focus_and_a_press_are_properties()
    {
        _ui.Run(() => _ui.Screen.Focus = _button);
        Assert.Equal((_button, RepaintCause.Property, "IsFocused"), _listener.LastFor(_button));

        _ui.Press(_button);
        Assert.Contains("IsPressed", _listener.LastFor(_button).Detail);
    }

    [Fact]
    public void A_setting_of_the_screen_is_named()
    {
        _ui.Run(() => _ui.Screen.Theme = Theme.Light);
        Assert.Equal((null, RepaintCause.Setting, "Theme"), _listener.LastFor(_label));

        _ui.Run(() => _ui.Screen.Culture = new CultureInfo("de"));
        Assert.Equal((null, RepaintCause.Setting, "Culture"), _listener.LastFor(_label));
    }

    [Fact]
    public void An_animation_invalidates()
    {
        var spinner = new Spinner();
        _ui.Run(() => _column.Children.Add(spinner));

        _ui.Advance(Ms(300));

        Assert.Equal((spinner, RepaintCause.Invalidated, null), _listener.LastFor(spinner));
    }
}

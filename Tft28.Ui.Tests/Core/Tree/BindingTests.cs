using System.Collections.ObjectModel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace Tft28.Ui.Tests.Core;

public partial class BindingTests
{
    private readonly Oven _oven = new();

    [Fact]
    public void A_value_flows_both_ways_and_what_the_model_refuses_does_not_stay_on_show()
    {
        var slider = new Slider { Step = 10 }.BindValue(
            _oven,
            oven => oven.Heat,
            (oven, heat) => oven.Heat = Math.Min(heat, 50)
        );
        using var ui = UiHarness.Show(new Column { slider });
        ui.Run(() => _oven.Heat = 20);
        Assert.Equal(20, slider.Value);

        ui.Tap(new Point(120, 22));
        Assert.Equal(50, _oven.Heat);
        ui.Tap(new Point(235, 22));

        Assert.Equal((50, 50), (_oven.Heat, slider.Value));
    }

    [Fact]
    public void A_command_enables_its_button_and_gets_its_parameter()
    {
        var button = new Button("Preset").BindCommand(_oven.PresetCommand, 80.0);
        using var ui = UiHarness.Show(button);

        ui.Tap(button);

        Assert.Equal((80, false), (_oven.Heat, button.IsEnabled));
        ui.Run(() => _oven.Heat = 0);
        Assert.True(button.IsEnabled);
    }

    [Fact]
    public void An_async_command_runs_once_at_a_time_and_its_exception_reaches_the_error_handler()
    {
        var button = new Button("Bake").BindCommand(_oven.BakeCommand);
        using var ui = UiHarness.Show(button);

        ui.Tap(button);
        ui.Tap(button.ScreenBounds.Center);
        Assert.Equal((1, false), (_oven.Bakes, button.IsEnabled));

        Assert.EndsWith(
            "The door is open.",
            Assert
                .Throws<UiTestException>(() =>
                    ui.Run(() => _oven.Baked.SetException(new IOException("The door is open.")))
                )
                .Message
        );
        ui.Settle();
        Assert.True(button.IsEnabled);
    }

    [Fact]
    public void An_observable_shows_its_newest_value_from_any_thread_and_is_let_go_with_the_widget()
    {
        var feed = new Subject();
        var applied = 0;
        var label = new Label().Bind(feed, (target, value) =>
        {
            target.Number = value;
            applied++;
        });
        using var ui = UiHarness.Show(label);

        OnAnotherThread(() =>
        {
            for (var value = 1; value <= 10_000; value++)
            {
                feed.Observer.OnNext(value);
            }
        });
        ui.Settle();
        Assert.Equal((10_000, 1), (label.Number, applied));

        feed.Observer.OnError(new IOException("The probe is gone."));
        Assert.Equal(
            "Label \"10000\" threw: The probe is gone.",
            Assert.Throws<UiTestException>(() => ui.Settle()).Message
        );
        ui.Screen.Content = null;
        Assert.Null(feed.Observer);
    }

    [Fact]
    public void An_observable_binds_both_ways()
    {
        var feed = new Subject();
        var slider = new Slider().BindValue(feed, value => feed.Observer.OnNext(Math.Min(value, 30)));
        using var ui = UiHarness.Show(new Column { slider });

        ui.Tap(new Point(235, 22));

        Assert.Equal(30, slider.Value);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 40)]
    [InlineData(3, 3000)]
    public void Children_follow_a_collection_that_another_thread_changes_and_an_item_keeps_its_widget(
        int seed,
        int changesPerFrame
    )
    {
        var random = new Random(seed);
        var items = new ObservableCollection<int> { -1, -2 };
        var wrap = new Wrap().BindChildren(items, item => new Label($"{item}"));
        using var ui = UiHarness.Show(wrap);

        for (var frame = 0; frame < 30; frame++)
        {
            var before = wrap
                .Children.Cast<Label>()
                .GroupBy(label => label.Text)
                .ToDictionary(same => same.Key, same => same.First());
            OnAnotherThread(() =>
            {
                for (var i = 0; i < changesPerFrame; i++)
                {
                    Change(items, random);
                }
            });
            ui.VerifyGlass();

            Assert.Equal(items.Select(item => $"{item}"), wrap.Children.Cast<Label>().Select(label => label.Text));
            Assert.All(wrap.Children.Cast<Label>().DistinctBy(label => label.Text), label =>
                Assert.Same(before.GetValueOrDefault(label.Text, label), label)
            );
        }
    }

    [Fact]
    public void A_collection_that_changed_while_its_panel_was_away_is_right_on_its_return()
    {
        var items = new ObservableCollection<string> { "a", null };
        var column = new Column().BindChildren(items, item => new Label(item));
        using var ui = UiHarness.Show(column);

        ui.Screen.Content = null;
        items.Add("c");
        ui.Screen.Content = column;

        Assert.Equal(["a", "", "c"], ui.FindAll<Label>().Select(label => label.Text));
    }

    [Fact]
    public void A_binding_applies_the_latest_value_once_a_frame_and_listens_only_while_on_a_screen()
    {
        var meter = new Meter { Volts = 1 };
        var applied = new List<double>();
        var page = new Page { Content = new Label().Bind(meter, (_, m) => applied.Add(m.Volts)) };
        Assert.Equal(0, meter.Listeners);
        using var ui = UiHarness.Show(page);

        ui.Run(() =>
        {
            for (var volts = 2; volts <= 1001; volts++)
            {
                meter.Volts = volts;
            }
        });
        var label = page.Content;
        ui.Run(() =>
        {
            meter.Volts = 7;
            page.Content = null;
        });
        Assert.Equal(0, meter.Listeners);
        page.Content = label;

        Assert.Equal([1, 1001, 7], applied);
    }

    private static void Change(ObservableCollection<int> items, Random random)
    {
        var at = random.Next(Math.Max(1, items.Count));
        Action change = random.Next(items.Count == 0 ? 1 : 100) switch
        {
            < 40 when items.Count < 40 => () => items.Insert(at, random.Next(60)),
            < 65 => () => items.RemoveAt(at),
            < 80 => () => items[at] = random.Next(60),
            < 99 => () => items.Move(at, random.Next(items.Count)),
            _ => items.Clear,
        };
        change();
    }

    private static void OnAnotherThread(Action action)
    {
        var thread = new Thread(() => action());
        thread.Start();
        thread.Join();
    }

    private sealed partial class Oven : ObservableObject
    {
        [ObservableProperty]
        [NotifyCanExecuteChangedFor(nameof(PresetCommand))]
        public partial double Heat { get; set; }

        public TaskCompletionSource Baked { get; } = new();

        public int Bakes { get; private set; }

        private bool IsCold => Heat == 0;

        [RelayCommand(CanExecute = nameof(IsCold))]
        private void Preset(double heat) => Heat = heat;

        [RelayCommand]
        private Task BakeAsync()
        {
            Bakes++;
            return Baked.Task;
        }
    }

    private sealed class Subject : IObservable<double>, IDisposable
    {
        public IObserver<double> Observer { get; private set; }

        public IDisposable Subscribe(IObserver<double> observer)
        {
            Observer = observer;
            return this;
        }

        public void Dispose() => Observer = null;
    }
}

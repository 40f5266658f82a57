using System.ComponentModel;

namespace Tft28.Ui.Tests.Widgets;

public class CommandTests
{
    private readonly List<(TaskCompletionSource Answer, CancellationToken Token)> _sent = [];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_toggle_is_pending_until_its_device_confirms_and_takes_no_second_command(bool isSwitch)
    {
        Control widget = isSwitch ? new Switch("Output") : new ToggleButton("Output");
        var input = (ICommanded<bool>)widget;
        var changes = new List<bool>();
        input.Command = Send;
        input.ValueChanged += (_, value) => changes.Add(value);
        using var ui = Show(widget);

        ui.Tap(widget);
        ui.Tap(widget);
        ui.TurnTo(widget);
        ui.PressKey();
        Assert.Equal((false, true, 1, 0), (input.Value, input.Pending, _sent.Count, changes.Count));
        ui.Run(_sent[0].Answer.SetResult);

        Assert.Equal((true, null), (input.Value, input.Pending));
        Assert.Equal([true], changes);
    }

    [Fact]
    public void A_refusal_goes_back_and_shows_its_reason()
    {
        var volts = new SetPoint { Value = 5, Command = Send };
        using var ui = Show(volts);

        Enter(ui, volts, "12");
        ui.Type("3");
        Assert.Equal((5, 12m, 1), (volts.Value, volts.Pending, ui.Screen.Navigator.Pages.Count));
        ui.Run(() => _sent[0].Answer.SetException(new CommandRefusedException("Over the protection limit")));

        Assert.Equal((5, null, "Over the protection limit"), (volts.Value, volts.Pending, ui.Find<Toast>().Text));
    }

    [Fact]
    public void Any_other_exception_goes_back_and_is_reported()
    {
        var output = new Switch("Output") { Command = (_, _) => throw new TimeoutException("The port is dead") };
        using var ui = Show(output);

        var error = Assert.Throws<UiTestException>(() => ui.Tap(output));
        Assert.Contains("The port is dead", error.Message);

        Assert.Equal((false, null, "The command failed"), (output.Value, output.Pending, ui.Find<Toast>().Text));
    }

    [Fact]
    public void After_a_time_out_the_next_command_is_sent_and_only_the_latest_sets_the_value()
    {
        var volts = new SetPoint { Command = Send, CommandTimeout = Ms(1000) };
        using var ui = Show(volts);

        Enter(ui, volts, "1");
        ui.Advance(Ms(1000));
        Assert.Equal(
            (0, null, true, "The device did not answer"),
            (volts.Value, volts.Pending, _sent[0].Token.IsCancellationRequested, ui.Find<Toast>().Text)
        );
        Enter(ui, volts, "2");
        ui.Advance(Ms(1000));
        Enter(ui, volts, "3");
        Assert.Equal(3, _sent.Count);

        ui.Run(_sent[0].Answer.SetResult);
        Assert.Equal((0, 3m), (volts.Value, volts.Pending));
        ui.Run(_sent[2].Answer.SetResult);
        ui.Run(_sent[1].Answer.SetResult);
        Assert.Equal((3, null), (volts.Value, volts.Pending));
    }

    [Theory]
    [InlineData(false, 11)]
    [InlineData(true, 11)]
    [InlineData(false, 0)]
    public void What_the_device_reports_wins_over_what_it_was_asked_for(bool isTwoWay, int reported)
    {
        var supply = new Supply();
        var volts = new SetPoint { Command = Send };
        using var ui = Show(
            isTwoWay
                ? volts.BindValue(supply, s => s.Volts, (s, value) => s.Volts = value)
                : volts.Bind(supply, (input, s) => input.Value = s.Volts)
        );

        Enter(ui, volts, "12");
        ui.Run(() =>
        {
            supply.Volts = reported;
            _sent[0].Answer.SetResult();
        });

        Assert.Equal((reported, reported), (volts.Value, supply.Volts));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_page_that_closes_does_not_cancel_its_command(bool succeeds)
    {
        var output = new Switch("Output") { Command = Send };
        var page = new Page { Content = output, Transition = Transition.None };
        using var ui = Show(new Label("Home"));
        ui.Run(() => ui.Screen.Navigator.Push(page));

        ui.Tap(output);
        ui.Run(page.Close);
        Assert.False(_sent[0].Token.IsCancellationRequested);
        ui.Run(
            succeeds
                ? _sent[0].Answer.SetResult
                : () => _sent[0].Answer.SetException(new CommandRefusedException("Too hot"))
        );

        Assert.Equal((succeeds, succeeds ? 0 : 1), (output.Value, ui.FindAll<Toast>().Count));
    }

    private static UiHarness Show(Widget widget) => UiHarness.Show(new Page { Content = new Column { widget } });

    private static void Enter(UiHarness ui, SetPoint input, string number)
    {
        ui.TurnTo(input);
        ui.Type(number);
        ui.PressKey();
    }

    private Task Send<T>(T value, CancellationToken token)
    {
        _sent.Add((new(value), token));
        return _sent[^1].Answer.Task;
    }

    private sealed class Supply : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;

        public decimal Volts
        {
            get;
            set
            {
                if (field != value)
                {
                    field = value;
                    PropertyChanged?.Invoke(this, new(nameof(Volts)));
                }
            }
        }
    }
}

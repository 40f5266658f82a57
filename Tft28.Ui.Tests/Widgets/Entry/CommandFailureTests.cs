using Microsoft.Extensions.Logging.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class CommandFailureTests
{
    private readonly List<(bool Value, TaskCompletionSource Answer)> _sent = [];
    private readonly List<string> _clicks = [];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Off_is_sent_after_an_on_that_never_ends_and_the_time_out_is_logged(bool isSwitch)
    {
        Control widget = isSwitch ? new Switch("Output") : new ToggleButton("Output");
        var output = (ICommanded<bool>)widget;
        output.Command = Send;
        var log = new FakeLogger();
        using var ui = UiHarness.Show(new Page { Content = new Column { widget } }, new() { Logger = log });
        ui.Tap(widget);
        ui.Run(() => output.Value = true);
        ui.Advance(Ms(5100));

        ui.Tap(widget);

        Assert.Equal([true, false], _sent.Select(each => each.Value));
        Assert.Contains("Output", log.LatestRecord.Message);
        ui.Run(_sent[1].Answer.SetResult);
        ui.Run(_sent[0].Answer.SetResult);
        Assert.False(output.Value);
        Assert.Contains("after a later command", log.LatestRecord.Message);
    }

    [Fact]
    public void A_refusal_goes_when_the_user_tries_again()
    {
        using var ui = ShowOutput();
        ui.Tap("Output");
        Refuse(ui);

        ui.Advance(Ms(1000));
        ui.Tap("Output");

        Assert.Empty(ui.FindAll<Toast>());
    }

    [Fact]
    public void The_note_of_a_time_out_goes_when_the_device_answers_after_all()
    {
        using var ui = ShowOutput();
        ui.Tap("Output");
        ui.Advance(Ms(5100));
        ui.Find("The device did not answer");

        ui.Run(_sent[0].Answer.SetResult);
        ui.Advance(Ms(300));

        Assert.True(ui.Find<Switch>().Value);
        Assert.Empty(ui.FindAll<Toast>());
    }

    [Fact]
    public void A_toast_moves_off_the_controls_of_a_sheet_that_opens_under_it()
    {
        using var ui = ShowOutput();
        ui.Tap("Output");
        Refuse(ui);
        var sheet = new Page
        {
            Kind = PageKind.Sheet,
            Content = new Column { Button("Export"), Button("Erase") },
        };

        ui.Run(() => ui.Screen.Navigator.Push(sheet));
        ui.Tap(ui.Find("Erase").ScreenBounds.Center);

        Assert.Equal(["Erase"], _clicks);
        Assert.False(ui.Find<Toast>().ScreenBounds.Intersects(sheet.ScreenBounds));
    }

    private Button Button(string text) => new(text, () => _clicks.Add(text));

    private UiHarness ShowOutput() =>
        UiHarness.Show(new Page { Content = new Column { new Switch("Output") { Command = Send } } });

    private void Refuse(UiHarness ui) =>
        ui.Run(() => _sent[^1].Answer.SetException(new CommandRefusedException("The lid is open")));

    private Task Send(bool value, CancellationToken token)
    {
        _sent.Add((value, new()));
        return _sent[^1].Answer.Task;
    }
}

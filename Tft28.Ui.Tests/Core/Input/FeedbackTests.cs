namespace Tft28.Ui.Tests.Core;

public class FeedbackTests
{
    private readonly Journal _journal = [];

    [Fact]
    public void Presses_and_detents_ask_for_feedback_and_a_broken_buzzer_costs_no_click()
    {
        using var ui = UiHarness.Show(new Column { new Button("a", () => _journal.Add("a")), new Button("b") });
        ui.Screen.FeedbackWanted += (_, kind) => _journal.Add($"{kind}");

        ui.Tap("a");
        ui.Turn(2);
        _journal.Expect("Click", "a", "Step", "Step");

        ui.Screen.FeedbackWanted += (_, _) => throw new IOException();
        Assert.Throws<UiTestException>(() => ui.Press("a"));
        ui.Release();
        _journal.Expect("Click", "a");
    }
}

using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing;
using static Tft28.Ui.Tests.SystemPages.ClockRig;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class PowerPageTests
{
    [Fact]
    public void The_page_and_its_question_look_right()
    {
        using var ui = Open<PowerPage>();
        var page = Inspect(ui);
        ui.Tap("Shut down");
        var question = Inspect(ui);
        ui.Tap(ui.Find<Button>("Shut down"));

        Looks.Match(
            "power",
            [
                [page, question, ui.Capture()],
            ]
        );
        Assert.Equal((0, 1), (ui.Service<FakePower>().Restarts, ui.Service<FakePower>().Shutdowns));
    }

    [Fact]
    public void A_double_press_of_the_knob_restarts_nothing()
    {
        using var ui = Open<PowerPage>();

        ui.TurnTo("Restart");
        ui.PressKey();
        Inspect(ui);
        ui.Advance(TimeSpan.FromSeconds(1));
        ui.PressKey();

        Assert.IsType<PowerPage>(ui.Screen.Navigator.Current);
        Assert.Equal(0, ui.Service<FakePower>().Restarts);
    }

    [Fact]
    public void The_request_is_on_the_disk_if_the_power_goes_right_after_it()
    {
        using var ui = Open<PowerPage>();

        Restart(ui);

        using var after = ui.Restart(cutPower: true);
        Assert.Contains(after.AuditEntries(), entry => entry.Subject == "Restart requested");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_restart_waits_for_a_slow_save_and_goes_ahead_if_that_fails_or_hangs(bool fails)
    {
        var part = new SlowPart();
        using var ui = Open<PowerPage>(storage => storage.AddPart(_ => part));
        var power = ui.Service<FakePower>();

        Restart(ui);
        ui.Advance(TimeSpan.FromSeconds(5));
        Assert.Equal(0, power.Restarts);
        if (fails)
        {
            part.Saved.SetException(new IOException("The disk is full."));
        }
        else
        {
            ui.Advance(TimeSpan.FromSeconds(5));
        }

        ui.WaitUntil(() => power.Restarts == 1);
    }

    [Fact]
    public void A_forbidden_restart_says_so_and_does_not_claim_to_restart()
    {
        using var ui = Open<PowerPage>();
        ui.Service<FakePower>().IsForbidden = true;

        Restart(ui);

        Assert.Contains(ui.FindAll<Label>(), label => label.Text.Contains("allow", StringComparison.Ordinal));
        Assert.Empty(ui.FindAll<Label>("Restarting…"));
    }

    private static void Restart(UiHarness ui)
    {
        ui.Tap("Restart");
        ui.Tap(ui.Find<Button>("Restart"));
    }

    /// <summary>Only its first save is slow.</summary>
    private sealed class SlowPart : IStoragePart
    {
        private int _saves;

        public TaskCompletionSource Saved { get; } = new();

        public Task SaveAsync() => Interlocked.Increment(ref _saves) == 1 ? Saved.Task : Task.CompletedTask;
    }
}

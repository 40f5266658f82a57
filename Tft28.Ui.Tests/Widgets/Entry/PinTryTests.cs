using Tft28.Ui.Hosting;
using Tft28.Ui.Tests.Simulator;

namespace Tft28.Ui.Tests.Widgets;

public class PinTryTests
{
    private readonly TaskCompletionSource<bool> _never = new();
    private int _checks;

    [Fact]
    public void A_check_that_throws_uses_up_a_try()
    {
        var pad = new PinPad(new PinLockout(), (_, _) =>
        {
            _checks++;
            throw new FormatException();
        });
        using var ui = UiHarness.Show(new Page { Content = pad });

        for (var i = 0; i < 12; i++)
        {
            Record.Exception(() => ui.TypeAndEnter("1"));
        }

        Assert.Equal(3, _checks);
    }

    [Fact]
    public void The_enter_after_a_pin_that_is_typed_at_a_locked_pad_presses_nothing_else()
    {
        var presses = 0;
        var lockout = new PinLockout { Tries = 1 };
        var pad = new PinPad(lockout, (_, _) => Task.FromResult(false)) { Grow = 1 };
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column { new Button("Restart", () => presses++), pad },
            }
        );
        ui.TypeAndEnter("1");
        ui.TurnTo("Restart");

        ui.Type("2468");
        ui.PressKey(Key.Enter);

        Assert.Equal(0, presses);
        Assert.Equal(1, lockout.Failures);
        ui.TurnTo("Restart");
        ui.PressKey(Key.Enter);
        Assert.Equal(1, presses);
    }

    [Fact]
    public void A_check_that_never_answers_uses_up_a_try_however_often_the_pad_is_opened()
    {
        var lockout = new PinLockout();
        using var ui = UiHarness.Show(new Page());

        for (var i = 0; i < 12; i++)
        {
            ui.Run(() => ui.Screen.Content = new Page { Content = new PinPad(lockout, NeverAnswer) });
            ui.TypeAndEnter("1");
        }

        Assert.Equal(3, _checks);
        _never.SetResult(false);
    }

    [Fact]
    public void The_last_try_says_that_it_is_being_checked_and_if_right_leaves_no_lock()
    {
        var lockout = new PinLockout { Tries = 1 };
        using var ui = UiHarness.Show(new Page { Content = new PinPad(lockout, NeverAnswer) });

        ui.TypeAndEnter("1");
        Assert.Single(ui.FindAll<Label>("Checking…"));
        Assert.Equal(1, lockout.Failures);

        ui.Run(() => _never.SetResult(true));
        Assert.Single(ui.FindAll<Label>("Enter PIN"));
        Assert.Equal((0, TimeSpan.Zero), (lockout.Failures, lockout.Remaining));
    }

    [Fact]
    public void In_an_application_a_page_that_makes_a_new_lockout_each_time_gets_no_new_tries()
    {
        using var ui = UiHarness.Host(services => services.AddTft28Ui().UseHomePage<Page>());

        for (var i = 0; i < 12; i++)
        {
            ui.Run(() => ui.Screen.Content = new Page { Content = new PinPad(new PinLockout(), Refuse) });
            ui.TypeAndEnter("1");
        }

        Assert.Equal(3, _checks);
    }

    [Fact]
    public void Applications_in_the_harness_share_no_tries_and_write_nothing_to_their_state_directory()
    {
        using var folder = new TempFolder();

        for (var run = 0; run < 2; run++)
        {
            using var ui = UiHarness.Host(services =>
                services
                    .AddTft28Ui()
                    .Configure(options => options.StateDirectory = folder.Path)
                    .UseHomePage(_ => new Page { Content = new PinPad(new PinLockout { Tries = 1 }, Refuse) })
            );
            ui.TypeAndEnter("1");
        }

        Assert.Equal(2, _checks);
        Assert.Empty(folder.Files);
    }

    [Fact]
    public async Task A_power_cut_during_the_check_leaves_the_pad_locked_at_the_next_start()
    {
        using var disk = new TempFolder();
        using var diskAtTheCut = new TempFolder();
        var cut = new TaskCompletionSource();
        var pad = new PinPad(new PinLockout { Tries = 1, FirstWait = TimeSpan.FromHours(1) }, (_, _) =>
        {
            foreach (var name in disk.Files)
            {
                File.Copy(disk[name], diskAtTheCut[name]);
            }

            cut.SetResult();
            return Task.FromResult(true);
        });
        await using (var first = await StartAsync(pad, disk))
        {
            using var keys = new ScreenRemote(first.Screen);
            keys.Send(new(InputKind.KeyDown, Key.Character, "1"));
            keys.Send(new(InputKind.KeyUp, Key.Character, "1"));
            await first.Screen.WhenShownAsync();
            await first.Screen.WhenShownAsync();
            keys.Send(new(InputKind.KeyDown, Key.Enter));
            keys.Send(new(InputKind.KeyUp, Key.Enter));
            await cut.Task.WaitAsync(TestEnds);
        }

        var afterCut = new PinLockout();
        await using var second = await StartAsync(new PinPad(afterCut, Refuse), diskAtTheCut);
        var afterRightPin = new PinLockout();
        await using var third = await StartAsync(new PinPad(afterRightPin, Refuse), disk);

        Assert.Equal((1, true), (afterCut.Failures, afterCut.Remaining > TimeSpan.Zero));
        Assert.Equal((0, TimeSpan.Zero), (afterRightPin.Failures, afterRightPin.Remaining));
    }

    private static async Task<RunningSimulator> StartAsync(PinPad pad, TempFolder disk)
    {
        var running = await RunningSimulator.StartAsync(new Page { Content = pad }, $"StateDirectory={disk.Path}");
        await running.Screen.WhenShownAsync();
        return running;
    }

    private Task<bool> NeverAnswer(ReadOnlyMemory<char> pin, CancellationToken closing)
    {
        _checks++;
        return _never.Task;
    }

    private Task<bool> Refuse(ReadOnlyMemory<char> pin, CancellationToken closing)
    {
        _checks++;
        return Task.FromResult(false);
    }
}

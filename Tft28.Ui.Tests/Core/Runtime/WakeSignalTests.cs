namespace Tft28.Ui.Tests.Core;

/// <summary>Each test runs with and without a futex. A lost wake-up leaves a thread asleep for ever.</summary>
public class WakeSignalTests
{
    private readonly Clock _clock = new();

    public static TheoryData<bool> Ways => Futex.IsSupported ? [false, true] : [false];

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task Two_threads_that_wake_each_other_in_turn_lose_no_wake_up(bool usesFutex)
    {
        const int Turns = 20_000;
        WakeSignal[] signals = [new(_clock, usesFutex), new(_clock, usesFutex)];
        var turn = 0;

        await Task.WhenAll(OnThread(() => Play(0)), OnThread(() => Play(1)));

        Assert.Equal(Turns, turn);

        void Play(int player)
        {
            for (var own = player; own < Turns; own += 2)
            {
                while (Volatile.Read(ref turn) != own)
                {
                    signals[player].SleepUntil(Clock.Never);
                }

                Volatile.Write(ref turn, own + 1);
                signals[1 - player].Wake();
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task A_thread_gets_every_item_that_several_others_post(bool usesFutex)
    {
        const int Senders = 3;
        const int ItemsEach = 20_000;
        var signal = new WakeSignal(_clock, usesFutex);
        var mailbox = new Mailbox<int>(signal.Wake);
        var received = new int[Senders];

        var sending = Enumerable.Range(0, Senders).Select(sender => OnThread(() => Send(sender)));
        await Task.WhenAll([OnThread(Receive), .. sending]);

        Assert.Equal([ItemsEach, ItemsEach, ItemsEach], received);

        void Send(int sender)
        {
            for (var i = 0; i < ItemsEach; i++)
            {
                mailbox.Add(sender);
            }
        }

        void Receive()
        {
            while (received.Sum() < Senders * ItemsEach)
            {
                signal.SleepUntil(Clock.Never);
                mailbox.Drain(sender => received[sender]++);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task An_early_wake_up_ends_one_sleep_and_then_the_thread_sleeps_to_its_deadline(bool usesFutex)
    {
        var signal = new WakeSignal(_clock, usesFutex);
        var sleeps = 0;
        signal.Wake();

        await OnThread(() =>
        {
            signal.SleepUntil(Clock.Never);
            var deadline = _clock.Now + Ms(1020);
            while (_clock.Now < deadline)
            {
                signal.SleepUntil(deadline);
                sleeps++;
            }
        });

        // A signal to the process may end a sleep early, but a wait that fails would spin thousands of times.
        Assert.InRange(sleeps, 1, 100);
    }

    private static Task OnThread(Action work) =>
        Task
            .Factory.StartNew(work, TestEnds, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .WaitAsync(TimeSpan.FromMinutes(2), TestEnds);
}

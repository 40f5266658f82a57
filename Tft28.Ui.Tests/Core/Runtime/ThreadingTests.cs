namespace Tft28.Ui.Tests.Core;

public class ThreadingTests
{
    [Fact]
    public async Task Four_threads_post_and_bind_and_the_last_values_show_with_no_further_input()
    {
        var display = new MemoryDisplay(new(8, 8));
        var meter = new Meter();
        var boxes = Enumerable.Range(0, 4).Select(_ => new Box { Wanted = new(1, 1) }).ToList();
        var bound = new Box { Wanted = new(1, 1) }.Bind(meter, (box, m) =>
            box.Color = m.Volts == 10_000 ? Blue : Green
        );
        var row = new Row { Gap = 0 };
        boxes.ForEach(row.Add);
        row.Add(bound);
        var screen = new Screen(display) { Content = row };
        var counts = new int[4];
        var outOfOrder = 0;
        await using var runner = await ScreenRunner.StartAsync(screen);

        await Task.WhenAll(
            boxes.Select(
                (box, thread) =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            for (var i = 1; i <= 10_000; i++)
                            {
                                var update = i;
                                meter.Volts = update;
                                screen.Post(() =>
                                {
                                    counts[thread]++;
                                    outOfOrder += counts[thread] == update ? 0 : 1;
                                    box.Color = update == 10_000 ? Red : new Color(0, (byte)update, 0);
                                });
                            }
                        },
                        TestEnds,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
            )
        );
        await screen.WhenShownAsync();

        Assert.Equal(0, outOfOrder);
        Assert.Equal(
            ["F800", "F800", "F800", "F800", "001F"],
            Enumerable.Range(0, 5).Select(x => Convert.ToHexString(display[x, 0]))
        );
    }

    [Fact]
    public void An_update_that_arrives_in_mid_frame_gets_a_frame_of_its_own()
    {
        var meter = new Meter();
        var posted = new Box();
        var label = new Label().Bind(meter, (l, m) => l.Number = m.Volts);
        var trigger = new Box();
        using var ui = UiHarness.Show(new Column { trigger, posted, label });
        trigger.OnPaint = () =>
        {
            trigger.OnPaint = null;
            meter.Volts = 5;
            ui.Screen.Post(() => posted.Color = Red);
        };

        ui.Run(() => trigger.Color = Blue);

        Assert.Equal(("5", Red), (label.Text, ui.Capture()[posted.Bounds.Center]));
    }

    [Fact]
    public async Task A_direct_write_from_another_thread_throws_at_once_and_changes_nothing()
    {
        var label = new Label("old");
        var column = new Column { label };
        var screen = new Screen(new MemoryDisplay(new(8, 8))) { Content = column };
        await using var runner = await ScreenRunner.StartAsync(screen);

        Assert.All<Action>(
            [
                () => label.Text = "new",
                () => label.IsVisible = false,
                () => label.Width = 5,
                () => column.Add(new Box()),
                () => column.Children.Clear(),
                () => label.Gestures.Add(new TapGesture()),
                () => label.Every(Ms(5), () => { }),
                () => label.TouchDown += (_, _) => { },
                () => screen.Content = null,
                () => screen.Theme = Theme.Light,
                () => screen.Rotation = Rotation.Clockwise90,
            ],
            write => Assert.Contains("Use Screen.Post", Assert.Throws<InvalidOperationException>(write).Message)
        );

        Assert.Equal(
            ("old", true, 1),
            await screen.InvokeAsync(() => (label.Text, label.IsVisible, column.Children.Count))
        );
    }

    [Fact]
    public async Task An_await_on_the_ui_thread_comes_back_to_it()
    {
        var screen = new Screen(new MemoryDisplay(new(8, 8)));
        await using var runner = await ScreenRunner.StartAsync(screen);

        var names = await screen.InvokeAsync(async () =>
        {
            var before = Thread.CurrentThread.Name;
            var gate = new TaskCompletionSource();
            screen.Post(() => ThreadPool.QueueUserWorkItem(_ => gate.SetResult()));
            await gate.Task;
            return (before, Thread.CurrentThread.Name);
        });

        Assert.Equal(("Tft28 UI", "Tft28 UI"), names);
    }

    [Fact]
    public async Task A_stopped_screen_has_released_everything_and_keeps_nobody_waiting()
    {
        var display = new MemoryDisplay(new(8, 8));
        var box = new Box();
        var screen = new Screen(display) { Content = box };
        var runner = await ScreenRunner.StartAsync(screen);
        await Assert.ThrowsAsync<FormatException>(() => screen.InvokeAsync(() => throw new FormatException()));

        await runner.DisposeAsync();

        Assert.False(display.IsOpen);
        Assert.Equal(["attached", "detached"], box.Lifetime);
        Assert.True(screen.InvokeAsync(() => 1).IsCanceled && screen.WhenShownAsync().IsCanceled);
        await Assert.ThrowsAsync<InvalidOperationException>(() => ScreenRunner.StartAsync(screen));
    }

    [Fact]
    public async Task Async_work_hands_back_its_exception_and_gets_to_clean_up_when_the_screen_stops()
    {
        var screen = new Screen(new MemoryDisplay(new(8, 8)));
        var runner = await ScreenRunner.StartAsync(screen);
        var late = new TaskCompletionSource();
        var cleanUps = 0;
        Task[] work =
        [
            screen.InvokeAsync(() => Work(Task.Delay(Timeout.InfiniteTimeSpan, screen.Clock.Time, screen.Stopping))),
            screen.InvokeAsync(() => Work(late.Task)),
        ];
        await screen.WhenShownAsync();

        await runner.DisposeAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => work[0]);
        late.SetException(new IOException());

        await Assert.ThrowsAsync<IOException>(() => work[1]);
        Assert.Equal(2, cleanUps);

        async Task Work(Task awaited)
        {
            try
            {
                await awaited;
            }
            finally
            {
                cleanUps++;
            }
        }
    }
}

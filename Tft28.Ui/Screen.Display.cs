using Tft28.Ui.Hal;

namespace Tft28.Ui;

// What a screen asks of its display besides pictures. Any thread may use these members.
public sealed partial class Screen
{
    /// <summary>
    /// Whether the panel sleeps, with its backlight off. Widgets go on changing; a touch or a key wakes it, and does
    /// nothing else. Any thread may set it.
    /// </summary>
    public bool IsAsleep
    {
        get => Requests.IsAsleep;
        set
        {
            if (value != Requests.IsAsleep)
            {
                Requests.IsAsleep = value;
                if (!value)
                {
                    Post(IdleManager.ResetIdleTimer);
                }
            }
        }
    }

    /// <summary>
    /// The backlight's brightness as an eye judges it, from 0 to 1; during a fade, the brightness at its end. A
    /// backlight that cannot dim is on above 0. At 0, input or an alarm raises it to 0.2 and does nothing else. Any
    /// thread may set it.
    /// </summary>
    public double Brightness
    {
        get => Requests.Brightness;
        set => FadeTo(value, TimeSpan.Zero);
    }

    internal DisplayRequests Requests { get; } = new();

    /// <summary>
    /// Moves the <see cref="Brightness"/> to a value in steps that look even. It goes on while the UI thread is busy.
    /// </summary>
    public void FadeTo(double brightness, TimeSpan duration) =>
        Requests.FadeTo(
            brightness is >= 0 and <= 1
                ? brightness
                : throw new ArgumentOutOfRangeException(
                    nameof(brightness),
                    $"A brightness of {brightness} is not possible. Use 0 to 1."
                ),
            Clock.Now,
            duration
        );

    /// <summary>
    /// Sends any command to the panel, between two frames and with the waits that it needs. After one that would leave
    /// the picture wrong, such as a reset or a new address mode, the panel is set up again and repainted.
    /// </summary>
    /// <remarks>
    /// What a command sets is lost when the panel is set up again. Put a lasting setting into the model's start-up.
    /// </remarks>
    public Task SendCommandAsync(Dcs command, params byte[] parameters)
    {
        byte[] copy = [.. parameters];
        return UsePanelAsync(0, (panel, _) => panel.Send(command, copy));
    }

    /// <summary>
    /// Reads the panel's answer to a command such as <see cref="Dcs.GetDisplayId"/>, between two frames. It fails where
    /// the wiring allows no reading.
    /// </summary>
    public Task<byte[]> ReadRegisterAsync(Dcs command, int length) =>
        UsePanelAsync(Math.Clamp(length, 0, 256), (panel, answer) =>
        {
            panel.Read(command, answer);
            return true;
        });

    /// <summary>
    /// Once every change so far is sent, reads a part of the screen back from the panel's memory, as
    /// <see cref="PixelFormat.Rgb666"/>. It fails where the wiring allows no reading.
    /// </summary>
    public Task<byte[]> ReadPixelsAsync(Rect window) =>
        UsePanelAsync(
            3 * (int)window.Intersect(new Rect(Size)).Area,
            (panel, pixels) =>
            {
                panel.ReadPixels(window, pixels);
                return true;
            },
            waitsForFrame: true
        );

    private Task<byte[]> UsePanelAsync(int answerLength, Func<IPanel, byte[], bool> use, bool waitsForFrame = false)
    {
        var done = Dispatcher.Promise<byte[]>();
        var answer = new byte[answerLength];
        if (waitsForFrame)
        {
            Post(() => Loop.AfterFrame(frame => Requests.Commands.Add(new(frame, Run))));
        }
        else
        {
            Requests.Commands.Add(new(0, Run));
        }

        return done.Task;

        bool Run(IDisplay display)
        {
            try
            {
                var isIntact = use(
                    display as IPanel
                        ?? throw new NotSupportedException("This display has no controller that can be sent commands."),
                    answer
                );
                done.TrySetResult(answer);
                return isIntact;
            }
            catch (Exception error)
            {
                done.TrySetException(error);
                return error is ArgumentException or InvalidOperationException or NotSupportedException;
            }
        }
    }
}

namespace Tft28.Ui;

/// <summary>
/// Something to do with the panel once it has a frame. It returns whether the panel is still as its driver left it.
/// </summary>
internal readonly record struct PanelRequest(long AfterFrame, Func<Hal.IDisplay, bool> Run);

/// <summary>
/// What the application wants of the display besides pictures. Any thread may say so, and the flusher makes it happen.
/// </summary>
internal sealed class DisplayRequests
{
    private readonly Lock _gate = new();
    private Fade _fade = new(1, 1, TimeSpan.Zero, TimeSpan.Zero);
    private Fade _dimming = new(1, 1, TimeSpan.Zero, TimeSpan.Zero);

    public DisplayRequests() => Commands = new(Wake);

    public event Action? Changed;

    public Mailbox<PanelRequest> Commands { get; }

    public bool IsAsleep
    {
        get => Volatile.Read(ref field);
        set
        {
            Volatile.Write(ref field, value);
            Wake();
        }
    }

    public bool IsMarkedFrozen
    {
        get => Volatile.Read(ref field);
        set
        {
            var previous = Interlocked.Exchange(ref field, value);
            if (previous != value)
            {
                Wake();
            }
        }
    }

    /// <summary>The brightness that is wanted in the end.</summary>
    public double Brightness => Volatile.Read(ref _fade).To;

    public void FadeTo(double brightness, TimeSpan now, TimeSpan duration)
    {
        if (brightness is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(brightness),
                $"A brightness of {brightness} is not possible. Use 0 to 1."
            );
        }

        lock (_gate)
        {
            Volatile.Write(ref _fade, new Fade(_fade.At(now), brightness, now, duration));
        }

        Wake();
    }

    /// <summary>Leaves a share of the brightness, whatever that is or becomes.</summary>
    public void DimTo(double share, TimeSpan now, TimeSpan duration)
    {
        Volatile.Write(ref _dimming, new Fade(_dimming.At(now), share, now, duration));
        Wake();
    }

    /// <summary>
    /// The power that looks as bright as is wanted now, by the CIE's lightness curve, and whether that is final.
    /// </summary>
    public (double Duty, bool IsSteady) BacklightAt(TimeSpan now)
    {
        var fade = Volatile.Read(ref _fade);
        var dimming = Volatile.Read(ref _dimming);
        var lightness = fade.At(now) * dimming.At(now);
        var root = ((100 * lightness) + 16) / 116;
        var duty = lightness > 0.08 ? Math.Min(1, root * root * root) : lightness / 9.033;
        var isSteady = fade.At(now) == fade.To && dimming.At(now) == dimming.To;
        return (duty, isSteady);
    }

    public void Wake() => Changed?.Invoke();

    private sealed record Fade(double From, double To, TimeSpan Start, TimeSpan Duration)
    {
        public double At(TimeSpan now) =>
            Duration <= TimeSpan.Zero || now - Start >= Duration
                ? To
                : double.Lerp(From, To, Math.Max(0, (now - Start) / Duration));
    }
}

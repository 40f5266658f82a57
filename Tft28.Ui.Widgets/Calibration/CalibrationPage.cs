using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Calibrates touch with five targets, and checks the result with a sixth. Open it as any page; it starts
/// whenever it is shown. It works on raw readings and has no buttons, so the old calibration may be as wrong as it
/// likes.
/// </summary>
public sealed class CalibrationPage : Page
{
    private const int MaxAttempts = 5;
    private const string OldOneStays = "The old calibration stays";

    /// <summary>
    /// The next target appears only after this long without a finger, so that a bounce cannot answer it.
    /// </summary>
    private static readonly TimeSpan DebounceTime = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan ReadingTime = TimeSpan.FromSeconds(1.5);

    private readonly CalibrationStore? _store;
    private readonly CalibrationView _view = new();
    private CalibrationAttempt _attempt = new(default, default);
    private IDisposable? _pause;
    private IDisposable? _deadline;
    private IDisposable? _wholeScreen;
    private IDisposable? _hold;
    private Stage _stage;
    private int _refusals;
    private int _fingers;
    private bool _touchCounts;

    /// <summary>Creates the page.</summary>
    /// <param name="store">Saves a good result. With none, it lasts until the program ends.</param>
    public CalibrationPage(CalibrationStore? store = null)
    {
        _store = store;
        Padding = 0;
        Direction = FlowDirection.LeftToRight;
        Content = _view;
        Kind = PageKind.FullScreen;
        Transition = Ui.Transition.None;
        TouchDown += OnTouchDown;
        TouchEnd += OnTouchEnd;
        KeyDown += (_, e) =>
        {
            if (e.Key == Key.Back && _stage != Stage.Ended)
            {
                e.Handled = true;
                Cancel();
            }
        };
    }

    /// <summary>A new target is being shown.</summary>
    public event EventHandler<CalibrationTarget>? TargetShown;

    /// <summary>An attempt was refused, for the reason that the page shows. The old calibration stays.</summary>
    public event EventHandler<string>? AttemptRefused;

    /// <summary>
    /// The page has ended and the user has had time to read how; show another page now. A page that was removed does
    /// not raise it.
    /// </summary>
    public event EventHandler<CalibrationResult>? Finished;

    private enum Stage
    {
        Aiming,
        Pausing,
        Refused,
        Ended,
    }

    /// <summary>How long the page waits for a touch before it gives up; 30 seconds unless set.</summary>
    public TimeSpan Timeout
    {
        get;
        init => field = Timeouts.Checked(value, nameof(CalibrationPage));
    } = TimeSpan.FromSeconds(30);

    /// <summary>How the page ended, or null while it runs.</summary>
    public CalibrationResult? Result { get; private set; }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Timeout);
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        Result = null;
        _refusals = 0;
        _fingers = 0;
        _attempt = new(Screen!.Size, Screen.Rotation);

        // The crosses lie at fixed places on the glass, and a wrong calibration may put any touch on a banner.
        _wholeScreen = Screen.HideBanners(Cancel);

        // A kiosk's countdown would cover the targets, and could not be answered with a wrong calibration.
        _hold = Screen.Visit?.Hold();
        ExtendDeadline();
        Proceed();
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _pause?.Dispose();
        _deadline?.Dispose();
        _wholeScreen?.Dispose();
        _hold?.Dispose();
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        base.Arrange();

        // The picture has turned, and the cross may now lie off the screen.
        if (_stage == Stage.Aiming && _attempt.Rotation != Screen!.Rotation)
        {
            Screen.Post(() => Pause(Stage.Aiming));
        }
    }

    private void OnTouchDown(object? sender, TouchEventArgs touch)
    {
        touch.Handled = true;

        _fingers++;

        // With two fingers down, nobody knows which one meant the cross.
        _touchCounts = _fingers == 1 && _stage is Stage.Aiming or Stage.Refused;
        if (_stage == Stage.Ended)
        {
            return;
        }

        _pause?.Dispose();
        ExtendDeadline();
        if (_stage == Stage.Aiming)
        {
            _view.ShowPressed(_touchCounts);
        }
    }

    private void OnTouchEnd(object? sender, TouchEventArgs touch)
    {
        _fingers--;
        if (_fingers > 0 || _stage == Stage.Ended || Screen is null)
        {
            return;
        }

        var counts = _touchCounts && !touch.IsCancelled;
        if (_stage == Stage.Aiming && _attempt.Rotation == Screen.Rotation)
        {
            if (!counts)
            {
                _view.ShowPressed(false);
                return;
            }

            // The reading at the lift has settled, and lets a stylus slide onto the cross.
            _attempt.Answer(touch.Raw);
            _view.ShowAnswered();
        }

        if (_stage != Stage.Refused || counts)
        {
            Pause(_stage);
        }
    }

    private void Pause(Stage ifStillIn)
    {
        if (_stage == ifStillIn && Screen is not null)
        {
            _stage = Stage.Pausing;
            _pause?.Dispose();
            _pause = After(DebounceTime, Proceed);
        }
    }

    private void Proceed()
    {
        if (_attempt.Refusal is { } reason)
        {
            Refuse(reason);
        }
        else if (_attempt.Answered == CalibrationAttempt.Targets)
        {
            Accept(_attempt.Calibration!);
        }
        else
        {
            if (_attempt.Rotation != Screen!.Rotation)
            {
                _attempt = new(Screen.Size, Screen.Rotation);
            }

            _stage = Stage.Aiming;
            _view.ShowTarget(_attempt.Target, Screen.Size);
            TargetShown?.Invoke(this, _attempt.Target);
        }
    }

    private void Refuse(string reason)
    {
        _attempt = new(Screen!.Size, Screen.Rotation);
        _stage = Stage.Refused;
        _refusals++;
        if (_refusals < MaxAttempts)
        {
            _view.ShowVerdict(isGood: false, "Not calibrated", reason, "Touch to try again");
        }
        else
        {
            // A film that touches itself would otherwise hold an unattended screen here for good.
            End(new(CalibrationOutcome.Refused), "Not calibrated", OldOneStays);
        }

        AttemptRefused?.Invoke(this, reason);
    }

    private void Accept(TouchCalibration calibration)
    {
        Screen!.TouchCalibration = calibration;
        try
        {
            _store?.Save(calibration);
            End(
                new(CalibrationOutcome.Calibrated, calibration),
                "Touch calibrated",
                _store is null ? "In use now" : "Saved, and in use now"
            );
        }
        catch (SetupException error)
        {
            End(new(CalibrationOutcome.NotSaved, calibration, error), "Could not save", "In use until the next start");
        }
    }

    private void Cancel()
    {
        if (_stage != Stage.Ended)
        {
            End(new(CalibrationOutcome.Cancelled), "Cancelled", OldOneStays);
        }
    }

    private void ExtendDeadline()
    {
        _deadline?.Dispose();
        _deadline = After(Timeout, () => End(new(CalibrationOutcome.TimedOut), "Timed out", OldOneStays));
    }

    private void End(CalibrationResult result, string title, string detail)
    {
        _stage = Stage.Ended;
        Result = result;
        _deadline?.Dispose();
        _pause?.Dispose();
        _view.ShowVerdict(result.Outcome == CalibrationOutcome.Calibrated, title, detail);
        _pause = After(ReadingTime, () => Finished?.Invoke(this, result));
    }
}

using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Keys for a PIN, under a row of dots. The digits go to the check and nowhere else, and are then wiped.
/// </summary>
public sealed class PinPad : Widget
{
    private const int PaneHeight = 72;
    private const int NaturalKey = 52;

    private static readonly TimeSpan MaxPause = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    private readonly PinLockout _lockout;
    private readonly PinChecker _checker;
    private readonly PinBuffer _digits = new();
    private readonly PinDots _dots = new();
    private readonly Label _message = new Label
    {
        TextAlignment = Align.Center,
        MinFontSize = 10,
        Grow = 1,
        Margin = new(4, 2),
        VerticalAlignment = Align.Start,
    }.Verbatim();
    private readonly KeyGrid _keys = new();
    private readonly bool _countsTries = true;
    private Random? _seeded;
    private Navigator? _navigator;
    private Page? _page;
    private IDisposable? _countdown;
    private IDisposable? _wipeTimer;

    /// <summary>Creates a pad.</summary>
    /// <param name="lockout">Counts the tries, and locks the pad.</param>
    /// <param name="check">
    /// Says whether a PIN is right. The digits are wiped when its task ends; the token is the page's
    /// <see cref="Page.Closing"/>.
    /// </param>
    public PinPad(PinLockout lockout, Func<ReadOnlyMemory<char>, CancellationToken, Task<bool>> check)
    {
        ArgumentNullException.ThrowIfNull(lockout);
        ArgumentNullException.ThrowIfNull(check);
        _lockout = lockout;
        _checker = new(this, lockout, check);
        ChildWidgets.Add(new PadLayout(new Column { Gap = 0, Children = { _dots, _message } }, _keys, PaneHeight));
        KeyDown += OnKeyDown;
        this.Localize(pad => pad.Refresh());
    }

    /// <summary>Creates a pad that checks nothing and counts no tries, for choosing a new PIN.</summary>
    /// <param name="take">
    /// Gets each PIN that is entered. The digits are wiped when its task ends; the token is the page's
    /// <see cref="Page.Closing"/>.
    /// </param>
    public PinPad(Func<ReadOnlyMemory<char>, CancellationToken, Task> take)
        : this(new PinLockout { Tries = int.MaxValue }, PinChecker.AcceptingAfter(take)) => _countsTries = false;

    /// <summary>The check has found a PIN right, and the pad is still on its screen.</summary>
    public event EventHandler? Accepted;

    /// <summary>How many digits can be typed, from 1 to 16. It starts as 8.</summary>
    public int MaxLength
    {
        get;
        set
        {
            this.RequireWithin(value, 1, PinBuffer.Capacity);
            if (Set(ref field, value, Affects.Nothing))
            {
                Wipe();
            }
        }
    } = 8;

    /// <summary>
    /// Whether the digits lie in a new order for each try, so that neither a finger's path nor its marks give them
    /// away.
    /// </summary>
    public bool IsShuffled
    {
        get;
        set
        {
            var isChanged = Set(ref field, value, Affects.Nothing);
            if (isChanged && Screen is not null)
            {
                ShowKeys();
            }
        }
    }

    /// <summary>What the pad asks for; by default "Enter PIN".</summary>
    public string? Prompt
    {
        get;
        set => SetMessage(ref field, value);
    }

    /// <summary>A complaint that shows in place of the <see cref="Prompt"/>, until the next digit.</summary>
    public string? Error
    {
        get;
        set => SetMessage(ref field, value);
    }

    /// <summary>Makes the shuffle repeatable, for tests. Without it the shuffle is cryptographic.</summary>
    public int? ShuffleSeed { get; init; }

    /// <summary>Whether a key lights up while it is held. Turn it off where others can see the screen.</summary>
    public bool ShowsPress
    {
        get => _keys.ShowsPress;
        set => _keys.ShowsPress = value;
    }

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts) => Prompt = texts.Translate(Prompt);

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.TextField, IsSecret: true);

    private bool IsInUse => this.IsReachable() && Screen is { IsAsleep: false };

    /// <summary>Shuffles the keys if they are to be shuffled, and shows the state.</summary>
    internal void Refresh()
    {
        ShowKeys();
        ShowState();
    }

    internal void RaiseAccepted() => Accepted?.Invoke(this, EventArgs.Empty);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) =>
        new(
            limits.MaxWidth == Constraints.Unbounded ? Theme.Px(4 * NaturalKey) : limits.MaxWidth,
            Theme.Px(PaneHeight + (4 * NaturalKey))
        );

    /// <summary>Listens to its page too, so that a front panel's digits work wherever the focus is.</summary>
    protected override void OnAttached()
    {
        _page = OwningPage;
        _navigator = Screen?.Navigator;
        _page?.KeyDown += OnKeyDown;
        _navigator?.Changed += OnPageChanged;
        if (_countsTries)
        {
            _lockout.Join(Screen!, _page);
        }

        ShowState();
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        _page?.KeyDown -= OnKeyDown;
        _navigator?.Changed -= OnPageChanged;
        _page = null;
        _navigator = null;
        Wipe();
    }

    /// <summary>A method of its own, so that a board without a crypto library needs none until it shuffles.</summary>
    private static void ShuffleSecurely(char[] digits) => RandomNumberGenerator.Shuffle(digits.AsSpan());

    private void SetMessage(ref string? storage, string? value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Nothing, property))
        {
            ShowState();
        }
    }

    private void OnPageChanged(object? sender, EventArgs e) => Wipe();

    private void ShowKeys()
    {
        var order = "1234567890".ToCharArray();
        if (IsShuffled && ShuffleSeed is { } seed)
        {
            _seeded ??= new(seed);
            _seeded.Shuffle(order);
        }
        else if (IsShuffled)
        {
            ShuffleSecurely(order);
        }

        KeyCap[] digits =
        [
            .. order.Select(digit => new KeyCap(digit.ToString(), () => Type(digit)) { IsSecret = true }),
        ];
        _keys.Show([
            digits[..3],
            digits[3..6],
            digits[6..9],
            [KeyCap.Backspace(this, Backspace), digits[9], KeyCap.Done(this, Submit)],
        ]);
    }

    private void ShowState()
    {
        // The last try locks as it begins, and may still turn out right.
        var wait = _checker.State == PinState.Checking ? TimeSpan.Zero : _lockout.Remaining;
        var isLocked = wait > TimeSpan.Zero;
        var seconds = (long)Math.Ceiling(wait.TotalSeconds);
        _dots.Count = _digits.Length;
        _dots.IsLocked = isLocked;
        _keys.IsEnabled = !isLocked;
        var (text, color) = isLocked ? (LockMessage(seconds), Brush.Danger) : Message();
        _message.Text = text;
        _message.Foreground = color;
        _dots.IsRefused = color == Brush.Danger;
        _countdown?.Dispose();
        _countdown = isLocked ? After(wait - TimeSpan.FromSeconds(seconds - 1), ShowState) : null;
    }

    private string LockMessage(long seconds)
    {
        var time = string.Create(CultureInfo.InvariantCulture, $"{seconds / 60}:{seconds % 60:00}");
        return Translate("Try again in {0}", time);
    }

    private (string Text, Brush Color) Message()
    {
        var triesLeft = _lockout.Tries - _lockout.Failures;
        return _checker.State switch
        {
            PinState.Checking => (Translate("Checking…"), Brush.Muted),
            PinState.Wrong when triesLeft > 0 => (Translate("Wrong PIN. Tries left: {0}", triesLeft), Brush.Danger),
            PinState.Failed => (Translate("The PIN could not be checked"), Brush.Danger),
            _ when Error is not null => (Error, Brush.Danger),
            _ => (Prompt ?? Translate("Enter PIN"), Brush.Muted),
        };
    }

    private void OnKeyDown(object? sender, KeyEventArgs key)
    {
        Action? action = (key.Key, key.Text) switch
        {
            _ when key.Handled || !IsInUse => null,
            (Key.Character, [var digit]) when char.IsAsciiDigit(digit) && !key.IsRepeat => () => Type(digit),
            (Key.Backspace, _) => Backspace,
            (Key.Delete, _) => Wipe,
            _ => null,
        };
        if (action is not null)
        {
            key.Handled = true;
            action();

            // The Enter that follows must check the PIN, and not press whichever key had the focus.
            if (_keys.IsEnabled)
            {
                _keys.Focus(cap => cap.Look == KeyLook.Primary);
            }
            else if (Screen is { } screen)
            {
                screen.Focus = null;
                screen.GiveFeedback(Feedback.Refusal);
            }
        }
    }

    private void Type(char digit)
    {
        if (_checker.TakesKeys && _digits.Length < MaxLength)
        {
            _digits.Add(digit);
            _checker.State = PinState.Typing;
            Error = null;
            StartWipeTimer();
        }

        ShowState();
    }

    private void Backspace()
    {
        if (_digits.Length > 0)
        {
            _digits.RemoveLast();
            ShowState();
        }
    }

    /// <summary>No event tells a widget that it has been hidden, so it polls for as long as it holds digits.</summary>
    private void StartWipeTimer()
    {
        var until = Screen?.Clock.Now + MaxPause;
        _wipeTimer?.Dispose();
        _wipeTimer = Every(PollInterval, () =>
        {
            if (!IsInUse || Screen?.Clock.Now >= until)
            {
                Wipe();
            }
        });
    }

    private void Wipe()
    {
        _digits.Wipe();
        _wipeTimer?.Dispose();
        _wipeTimer = null;
        ShowState();
    }

    private void Submit()
    {
        if (_checker.TakesKeys && _digits.Length > 0 && Screen is { } screen)
        {
            var isCounted = _lockout.BeginTry(screen.Clock);
            if (isCounted)
            {
                var pin = _digits.ToArray();
                _checker.State = PinState.Checking;
                Wipe();
                RunAndReport(() => _checker.CheckAsync(pin, screen, OwningPage?.Closing ?? default));
            }
        }

        ShowState();
    }
}

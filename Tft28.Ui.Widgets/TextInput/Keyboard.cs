using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// An on-screen keyboard. A <see cref="TextField"/> brings up its own; to keep one on a page, give it to the fields as
/// their <see cref="TextField.Keyboard"/>. A key acts at the lift, so a finger can slide to the right one first.
/// </summary>
public sealed class Keyboard : Widget
{
    private const int NaturalWidth = 240;
    private const double NewLineKeyWidth = 1.25;

    /// <summary>
    /// From this width on the screen is taken to be landscape, where keys are wider and height is scarce.
    /// </summary>
    private const int Wide = 280;

    private readonly KeyGrid _grid = new() { Accelerates = true };
    private KeyboardLayout? _shown;
    private KeyboardPage? _firstPage;
    private KeyboardPage? _page;
    private Shift _shift;

    /// <summary>
    /// Whether the caret stood at the start of a word, in a field that wants a capital there, when last seen.
    /// </summary>
    private bool _isAtWordStart;

    /// <summary>Whether that capital is still on offer. Shift declines it.</summary>
    private bool _offersCapital;

    /// <summary>Creates a keyboard.</summary>
    public Keyboard()
    {
        ChildWidgets.Add(_grid);
        _grid.FocusMoved += () => Target?.InputFocus.OnMoved();

        // The landing has just taken the focus from the field.
        _grid.TouchDown += (_, _) => Target?.InputFocus.Take();
        KeyDown += (_, key) => Target?.PhysicalKeys.HandleUnfocused(key);
        this.Localize(keyboard => keyboard.Refresh());
    }

    /// <summary>A key has typed something. It is for feeding a widget of your own; a field needs no handler.</summary>
    public event EventHandler<Keystroke>? Typed;

    private enum Shift
    {
        Off,
        Once,
        Locked,
    }

    /// <summary>
    /// The keys, unless the field asks for others. Null is <see cref="KeyboardLayout.For"/> the screen's language.
    /// </summary>
    public KeyboardLayout? Layout
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                Refresh();
            }
        }
    }

    /// <summary>
    /// The field that was last tapped or pressed, or at first the one that was first given this keyboard.
    /// </summary>
    internal TextField? Target
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                Refresh();
                FollowCaret();
            }
        }
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    /// <inheritdoc/>
    protected override bool TakesText => Target is not null;

    /// <inheritdoc/>
    protected override Widget? ActsFor => Target;

    private bool IsShifted => _shift != Shift.Off || (_offersCapital && HasShiftKey(_page!));

    private CultureInfo Culture => Screen?.Culture ?? CultureInfo.InvariantCulture;

    internal void FocusFirstKey() => _grid.Focus(_ => true);

    internal void FocusDone() => _grid.Focus(cap => cap.Look == KeyLook.Primary);

    internal void FollowCaret()
    {
        var isAtWordStart = Target?.Typing.WantsCapital ?? false;
        if (isAtWordStart != _isAtWordStart)
        {
            _isAtWordStart = isAtWordStart;
            _offersCapital = isAtWordStart;
            Refresh();
        }
    }

    internal void Refresh()
    {
        var chosen = Target?.Layout ?? Layout;
        var layout = chosen ?? KeyboardLayout.For(Screen?.Language ?? Culture);

        // Passwords are nearly always ASCII, and behind bullets a Greek letter would go unnoticed.
        var firstPage = chosen is null && Target is { IsPassword: true } ? layout.PageNamed("abc") : layout.Pages[0];
        var isNewLayout = Set(ref _shown, layout, Affects.LayoutOnly);
        if (isNewLayout || firstPage != _firstPage)
        {
            _firstPage = firstPage;
            _page = firstPage;
            _shift = Shift.Off;
        }

        _grid.Show([.. _page!.Rows.Select(CapsOf)]);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // The height is the same on every page, so that nothing around the keyboard moves.
        var width = limits.MaxWidth == Constraints.Unbounded ? Theme.Px(NaturalWidth) : limits.MaxWidth;
        var rows = Math.Min(4, _shown?.Pages.Max(static page => page.Rows.Length) ?? 4);
        return new(width, rows * Theme.Px(width < Theme.Px(Wide) ? 52 : 42));
    }

    private static bool HasShiftKey(KeyboardPage page) => page.Keys.Any(key => key.Kind == LayoutKeyKind.Shift);

    /// <summary>For a field of several lines, the row with Done makes room for a key that starts a line.</summary>
    private KeyCap[] CapsOf(LayoutKey[] row)
    {
        var caps = row.Select(key => CapOf(key) with { Width = key.Width }).ToList();
        var done = Array.FindIndex(row, key => key.Kind == LayoutKeyKind.Done);
        if (done < 0 || Target is not { IsMultiline: true })
        {
            return [.. caps];
        }

        var width = row.Sum(key => key.Width);
        var newLine = new KeyCap(Translate("New line"), () => Send(new(Key.Character, "\n")), KeyLook.Function);
        caps.Insert(done, newLine with { Icon = Icons.Enter, Width = NewLineKeyWidth });
        return [.. caps.Select(cap => cap with { Width = cap.Width * width / (width + NewLineKeyWidth) })];
    }

    private KeyCap CapOf(LayoutKey key) =>
        key.Kind switch
        {
            LayoutKeyKind.Character => Character(IsShifted ? key.Shifted : key.Text),
            LayoutKeyKind.Decimal => Character(Culture.NumberFormat.NumberDecimalSeparator),
            LayoutKeyKind.Space => Character(" ") with { Text = Translate("Space@@key"), Icon = Icons.Space },
            LayoutKeyKind.Backspace => KeyCap.Backspace(this, () => Send(new(Key.Backspace))),
            LayoutKeyKind.Done => KeyCap.Done(this, () => Send(new(Key.Enter))),
            LayoutKeyKind.Page => new(key.Text, () => Show(_shown!.PageNamed(key.Text), _shift), KeyLook.Function),
            _ when _shift == Shift.Locked => new(Translate("Caps lock"), () => Show(_page, Shift.Off), KeyLook.Lit)
            {
                Icon = Icons.Lock,
            },
            _ => new(Translate("Shift@@key"), PressShift, IsShifted ? KeyLook.Lit : KeyLook.Function)
            {
                Icon = Icons.Shift,
            },
        };

    private KeyCap Character(string text) => new(text, () => Send(new(Key.Character, text)));

    private void PressShift()
    {
        var next = _offersCapital ? Shift.Off : _shift + 1;
        _offersCapital = false;
        Show(_page, next);
    }

    private void Show(KeyboardPage? page, Shift shift)
    {
        // A page with no shift key could not turn it off.
        _page = page;
        _shift = HasShiftKey(page!) ? shift : Shift.Off;
        Refresh();
    }

    private void Send(Keystroke stroke)
    {
        if (_shift == Shift.Once && stroke.Key == Key.Character)
        {
            Show(_page, Shift.Off);
        }

        Target?.Typing.Apply(stroke);
        Typed?.Invoke(this, stroke);
    }
}

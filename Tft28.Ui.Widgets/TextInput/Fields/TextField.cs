using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A text that the user can change. A tap or the knob's button brings up a keyboard, and a physical keyboard
/// types straight in. What is typed becomes the <see cref="Value"/> at Done, at Enter or when the focus moves on; Back
/// drops it.
/// </summary>
public sealed class TextField : Control, IValueInput<string>
{
    internal const int MaxLines = 20;

    private const int MaxTextLength = TextEditModel.MaxTextLength;

    private readonly TextEditModel _model;
    private readonly TextEditorLauncher _editor;
    private string _value = "";

    /// <summary>Until the next layout the glass shows the old look, which a wipe that starts now would keep.</summary>
    private bool _wasSecretAtLayout;

    /// <summary>Creates a field.</summary>
    /// <param name="caption">What it asks for.</param>
    /// <param name="lines">How many lines it shows, up to 20. With more than one, it takes any number of lines.</param>
    public TextField(string caption = "", int lines = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(lines, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(lines, MaxLines);
        IsMultiline = lines > 1;
        _model = new(IsMultiline);
        View = new(this, lines, boxMoved: () => Invalidate(Affects.Paint));
        _editor = new(this);
        PhysicalKeys = new(this, View.Eye);
        InputFocus = new(this, View.Eye);
        Typing = new(this, _model, View.Text, View.Eye);
        ChildWidgets.Add(View);
        Caption = caption;
        KeyDown += (_, key) => PhysicalKeys.Handle(key);
    }

    /// <inheritdoc/>
    public event EventHandler<string>? ValueChanged;

    /// <summary>
    /// A key has changed <see cref="Text"/> here on the page, as opposed to in the keyboard page that a tap brings up.
    /// </summary>
    public event EventHandler? Edited;

    /// <summary>
    /// The user has pressed Done or Enter on a valid text, changed or not. It follows <see cref="ValueChanged"/>.
    /// </summary>
    public event EventHandler? Submitted;

    /// <summary>The user has tapped (true) or pressed (false) the field while its keyboard is hidden.</summary>
    internal event Action<bool>? KeyboardWanted;

    /// <summary>
    /// The accepted text. Control characters and lone surrogates are left out, and a field of several lines has
    /// <c>\n</c> between them. Setting it does not disturb what is being typed.
    /// </summary>
    /// <exception cref="ArgumentException">It is longer than 1,024 UTF-16 code units.</exception>
    public string Value
    {
        get => _value;
        set
        {
            if (value is { Length: > MaxTextLength })
            {
                throw new ArgumentException(
                    $"The text is too long for {this}, which holds {MaxTextLength} characters. "
                        + "Shorten it, or show it in a Label.",
                    nameof(value)
                );
            }

            var clean = value == _value ? value : TextEditModel.Clean(value ?? "", IsMultiline);
            var isChanged = Set(ref _value, clean, Affects.Nothing);
            if (isChanged && !IsDirty)
            {
                Revert();
            }

            if (isChanged && IsPassword)
            {
                View.Eye.FollowField();
            }

            _editor.Page?.Field.Value = _value;
        }
    }

    /// <summary>The text as it stands, which may not have been accepted yet.</summary>
    public string Text => _model.Text;

    /// <summary>What the field asks for. It stands above the text.</summary>
    public string Caption
    {
        get => View.Caption;
        set => View.Caption = value;
    }

    /// <summary>A hint that shows while the field is empty.</summary>
    public string Placeholder
    {
        get;
        set => Change(ref field, value ?? "");
    } = "";

    /// <summary>
    /// Whether the text shows as bullets. A password is secret, whatever <see cref="IsSecret"/> says.
    /// </summary>
    public bool IsPassword
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>
    /// Whether a password has an eye that shows it on the glass. By default it has one only while <see cref="Value"/>
    /// is empty, so that users see what they type, and never a stored password.
    /// </summary>
    public bool? CanReveal
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>
    /// Whether the text is kept from the remote view, recordings, the inspector and logs. It stays legible on the
    /// glass.
    /// </summary>
    public bool IsSecret
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>
    /// The only characters that can be typed, on any keyboard, such as the ten digits. Null allows all.
    /// </summary>
    public string? AllowedCharacters
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <summary>
    /// Whether the on-screen keyboard turns to a capital at the start, and after a space or a hyphen, as for a name.
    /// </summary>
    public bool CapitalizesWords
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>
    /// How many characters can be typed, from 1 to 1,024. A letter with its accents, or an emoji, is one.
    /// </summary>
    public int MaxLength
    {
        get;
        set
        {
            this.RequireWithin(value, 1, MaxTextLength);
            Set(ref field, value, Affects.Nothing);
        }
    } = TextEditModel.DefaultMaxLength;

    /// <summary>Gives a message that says what is wrong with a text, or null to accept it.</summary>
    public Func<string, string?>? Validate
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <summary>The message that is on show because <see cref="Validate"/> refused the text, if any.</summary>
    public string? Error
    {
        get => View.Error;
        internal set => View.Error = value;
    }

    /// <summary>
    /// The keys for this field, such as <see cref="KeyboardLayout.Digits"/>. Null leaves the choice to the keyboard.
    /// </summary>
    public KeyboardLayout? Layout
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                Keyboard?.Refresh();
            }
        }
    }

    /// <summary>
    /// A keyboard on the same page, in place of the one that a tap brings up. Several fields can share it.
    /// </summary>
    public Keyboard? Keyboard
    {
        get;
        set
        {
            var old = field;
            if (Set(ref field, value, Affects.Nothing))
            {
                InputFocus.Release(old);
                value?.Target ??= this;
                Typing.ShowText();
            }
        }
    }

    /// <summary>Whether only Done accepts the text, and moving the focus on does not.</summary>
    internal bool WaitsForDone { get; init; }

    internal TextFieldView View { get; }

    internal TextFieldKeys PhysicalKeys { get; }

    internal TextFieldFocus InputFocus { get; }

    internal TextFieldTyping Typing { get; }

    internal bool IsMultiline { get; }

    internal bool IsDirty => _model.IsDirty;

    /// <inheritdoc/>
    protected override Rect FocusBounds => View.Box;

    /// <inheritdoc/>
    protected override bool IsAdjustable => Keyboard is { IsVisible: true } && !PhysicalKeys.IsTyping;

    /// <inheritdoc/>
    protected override bool KeepsHold => PhysicalKeys.EnterBreaksLine;

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        IsPassword || IsSecret || _wasSecretAtLayout
            ? new(WidgetRole.TextField, IsSecret: true)
            : new(WidgetRole.TextField, Text.Length > 0 ? Text : Placeholder);

    /// <summary>
    /// Checks the text, typed or not, and accepts it or shows what is wrong. Call it before a form is saved.
    /// </summary>
    /// <returns>Whether it is valid.</returns>
    public bool Commit()
    {
        Error = Check();
        if (Error is not null)
        {
            return false;
        }

        var accepted = IsDirty ? Text : _value;
        var isChanged = Set(ref _value, accepted, Affects.Nothing);
        Revert();
        View.Eye.FollowField();
        if (isChanged)
        {
            using var secrecy = InputChange.BeginIfSecret(this);
            ValueChanged?.Invoke(this, accepted);
        }

        return true;
    }

    /// <summary>Drops what has been typed and any message, and shows the <see cref="Value"/>.</summary>
    public void Revert()
    {
        Error = null;
        _model.Reset(_value);
        Typing.ShowText();
    }

    internal void Submit()
    {
        var isValid = Commit();
        if (isValid)
        {
            PhysicalKeys.EndTyping();
            Typing.ShowText();
            using var secrecy = InputChange.BeginIfSecret(this);
            Submitted?.Invoke(this, EventArgs.Empty);
        }
    }

    internal void OnEdited()
    {
        // No error appears while a text is typed, but one that shows goes as soon as it is corrected.
        Error = Error is null ? null : Check();
        Edited?.Invoke(this, EventArgs.Empty);
    }

    internal void EndEditing() => IsEditing = false;

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts) => Placeholder = texts.Translate(Placeholder);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Caption).Add(Value).Add(Text).Add(Placeholder).Add(Error).Add(MaxLength).Add(IsPassword);
        properties.Add(AllowedCharacters).Add(CapitalizesWords).Add(CanReveal);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => MeasureChild(View, limits);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        ArrangeChild(View, LocalBounds);
        _wasSecretAtLayout = IsPassword || IsSecret;
    }

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        InputFocus.OnFieldChanged();
    }

    /// <inheritdoc/>
    protected override void OnPressed(Point? at)
    {
        if (at is null)
        {
            PhysicalKeys.OnEnterDown();
        }
        else if (InputFocus.HasKeyboard)
        {
            // The landing has cleared the focus. With it back, a scrolled text stays where the finger aimed.
            InputFocus.Take();
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (at is null && PhysicalKeys.IsTyping)
        {
            PhysicalKeys.OnEnterUp();
        }
        else if (Keyboard is null)
        {
            _editor.Open(isByTouch: at is not null);
        }
        else if (!Keyboard.IsVisible && KeyboardWanted is not null)
        {
            KeyboardWanted(at is not null);
        }
        else if (at is { } point)
        {
            Typing.MoveCaretTo(point + ScreenBounds.Origin);
            InputFocus.Take();
        }
    }

    /// <inheritdoc/>
    protected override void OnAdjusted(TurnEventArgs turn) => Typing.MoveCaret(turn.FastSteps);

    /// <inheritdoc/>
    protected override void OnAttached() => Keyboard?.Target ??= this;

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        InputFocus.Release(Keyboard);
        Revert();
        _editor.Page?.Abandon();
    }

    private string? Check() => Validate?.Invoke(Text) is { Length: > 0 } message ? message : null;

    private void Change<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.LayoutOnly, property))
        {
            View.Eye.FollowField();
        }
    }
}

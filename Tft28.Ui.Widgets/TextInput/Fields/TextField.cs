using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// One line of text that the user can change. A tap or the knob's button brings up a keyboard, and a physical keyboard
/// types straight in. What is typed becomes the <see cref="Value"/> at Done, at Enter or when the focus moves on; Back
/// drops it.
/// </summary>
public sealed class TextField : Control, IValueInput<string>
{
    private const int MaxTextLength = TextEditModel.MaxTextLength;

    private readonly TextEditModel _model = new();
    private readonly TextFieldLook _look;
    private readonly TextEditorLauncher _editor;
    private string _value = "";
    private Rect _box;
    private Rect _errorIcon;
    private bool _wasMovingCaret;

    /// <summary>Creates a field.</summary>
    /// <param name="caption">What it asks for.</param>
    public TextField(string caption = "")
    {
        _look = new(this);
        _editor = new(this);
        PhysicalKeys = new(this, _model);
        ChildWidgets.Add(_look.Caption);
        ChildWidgets.Add(_look.Line);
        ChildWidgets.Add(_look.Message);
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
    /// The accepted text. Control characters and lone surrogates are left out. Setting it does not disturb what is
    /// being typed.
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

            var clean = value == _value ? value : TextEditModel.Clean(value ?? "");
            var isChanged = Set(ref _value, clean, Affects.Nothing);
            if (isChanged && !IsDirty)
            {
                Revert();
            }

            _editor.Page?.Field.Value = _value;
        }
    }

    /// <summary>The text as it stands, which may not have been accepted yet.</summary>
    public string Text => _model.Text;

    /// <summary>What the field asks for. It stands above the text.</summary>
    public string Caption
    {
        get => _look.Caption.Text;
        set
        {
            _look.Caption.Text = value;
            Invalidate(Affects.LayoutOnly);
        }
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

    /// <summary>Whether the on-screen keyboard turns to capitals at the start of each word, as for a name.</summary>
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
            if (value is < 1 or > MaxTextLength)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    $"MaxLength of {this} cannot be {value}. Use 1 to {MaxTextLength}."
                );
            }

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
        get;
        private set
        {
            if (Set(ref field, value, Affects.Layout))
            {
                _look.Message.Text = value ?? "";
            }
        }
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
                Release(old);
                value?.Target ??= this;
                ShowText();
            }
        }
    }

    /// <summary>Whether only Done accepts the text, and moving the focus on does not.</summary>
    internal bool WaitsForDone { get; init; }

    /// <summary>An icon at the start of the box.</summary>
    internal IconShape? Icon { get; init; }

    internal TextFieldKeys PhysicalKeys { get; }

    internal bool WantsCapital => CapitalizesWords && _model.IsAtStartOfWord;

    internal bool IsDirty => _model.IsDirty;

    /// <summary>A square widget after the box.</summary>
    internal Widget? Accessory
    {
        get;
        init
        {
            field = value;
            ChildWidgets.Add(value!);
        }
    }

    /// <inheritdoc/>
    protected override Rect FocusBounds => _box;

    /// <inheritdoc/>
    protected override bool IsAdjustable => Keyboard is { IsVisible: true } && !PhysicalKeys.IsTyping;

    /// <summary>Whether the focus is here, or on a key that types here.</summary>
    private bool HasInputFocus => IsFocused || (Keyboard?.Target == this && Screen?.Focus?.IsWithin(Keyboard) == true);

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        IsPassword || IsSecret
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
        ShowText();
    }

    internal void TakeFocus()
    {
        if (this.IsReachable())
        {
            Keyboard?.Target = this;
            Screen!.Focus = this;
            ShowText();
        }
    }

    /// <summary>Shows a text as if it had been typed here, without accepting it.</summary>
    internal void ShowDraft(string text, string? error)
    {
        _model.Reset(text, isDirty: text != _value);
        Error = error;
        ShowText();
    }

    internal void ApplyKeystroke(Keystroke stroke)
    {
        if (!this.IsReachable())
        {
            RefuseChange();
            return;
        }

        if (stroke.Key == Key.Enter)
        {
            Submit();
            return;
        }

        var isChanged = stroke.Key switch
        {
            Key.Character => Insert(stroke.Text ?? ""),
            Key.Backspace => _model.TryBackspace(),
            _ => _model.TryDelete(),
        };
        ShowText();
        if (isChanged)
        {
            // No error appears while a text is typed, but one that shows goes as soon as it is corrected.
            Error = Error is null ? null : Check();
            Edited?.Invoke(this, EventArgs.Empty);
        }
    }

    internal void OnInputFocusChanged()
    {
        ShowText();
        if (Keyboard is not null && Screen is { Focus: null })
        {
            // A finger clears the focus as it lands. If it is on the keyboard, the focus is about to come back.
            After(TimeSpan.Zero, CommitIfLeft);
        }
        else
        {
            CommitIfLeft();
        }
    }

    internal void Submit()
    {
        var isValid = Commit();
        if (isValid)
        {
            PhysicalKeys.EndTyping();
            ShowText();
            using var secrecy = InputChange.BeginIfSecret(this);
            Submitted?.Invoke(this, EventArgs.Empty);
        }
    }

    internal void RefuseChange()
    {
        Screen?.GiveFeedback(Feedback.Refusal);
        if (!IsEffectivelyEnabled)
        {
            Error = Translate("Cannot be changed now");
        }
    }

    internal void MoveCaret(int to)
    {
        _model.Caret = to;
        ShowText();
    }

    internal void EndEditing() => IsEditing = false;

    internal Size MeasurePart(Widget part, Constraints limits) => MeasureChild(part, limits);

    internal void ArrangePart(Widget part, Rect room) => ArrangeChild(part, room);

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts) => Placeholder = texts.Translate(Placeholder);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Caption).Add(Value).Add(Text).Add(Placeholder).Add(Error).Add(MaxLength).Add(IsPassword);
        properties.Add(AllowedCharacters).Add(CapitalizesWords);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => _look.Measure(limits);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var (box, errorIcon) = _look.Arrange();
        Set(ref _box, box, Affects.Paint);
        Set(ref _errorIcon, errorIcon, Affects.Paint);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter) => _look.Paint(painter, _box, _errorIcon);

    /// <inheritdoc/>
    protected override void OnFocusChanged()
    {
        base.OnFocusChanged();
        if (!IsFocused)
        {
            PhysicalKeys.EndTyping();
        }

        var goesOnToKeys = _wasMovingCaret && !IsEditing && IsFocused && !PhysicalKeys.IsTyping;
        _wasMovingCaret = IsEditing;

        // Focus alone does not claim a shared keyboard: the knob passes other fields on its way there.
        if (IsEditing)
        {
            Keyboard?.Target = this;
        }
        else if (goesOnToKeys)
        {
            Keyboard?.FocusFirstKey();
        }

        OnInputFocusChanged();
    }

    /// <summary>
    /// Takes back the focus that the landing has cleared, so that a scrolled text stays where the finger aimed.
    /// </summary>
    protected override void OnPressed(Point? at)
    {
        if (at is not null && Keyboard?.Target == this)
        {
            TakeFocus();
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        if (at is null && PhysicalKeys.IsTyping)
        {
            Submit();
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
            var index = _look.Line.IndexAt(point + ScreenBounds.Origin);
            if (IsPassword)
            {
                // The line shows one bullet for each character.
                _model.Caret = index;
            }
            else
            {
                _model.CaretIndex = index;
            }

            TakeFocus();
        }
    }

    /// <inheritdoc/>
    protected override void OnAdjusted(TurnEventArgs turn) => MoveCaret(_model.Caret + turn.FastSteps);

    /// <inheritdoc/>
    protected override void OnAttached() => Keyboard?.Target ??= this;

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        Release(Keyboard);
        Revert();
        _editor.Page?.Abandon();
    }

    private bool Insert(string text)
    {
        var isTaken = _model.TryInsert(text, MaxLength, AllowedCharacters);
        if (!isTaken)
        {
            Screen?.GiveFeedback(Feedback.Refusal);
        }

        return isTaken;
    }

    private void Release(Keyboard? keyboard)
    {
        if (keyboard?.Target == this)
        {
            keyboard.Target = null;
        }
    }

    /// <summary>
    /// A field that was covered, hidden or disabled in mid-word has not been left, and half a text must not be
    /// accepted.
    /// </summary>
    private void CommitIfLeft()
    {
        if (IsDirty && NeedsLogIn)
        {
            // The next user must not accept it in passing, under their own name.
            Revert();
        }
        else if (IsDirty && !WaitsForDone && !HasInputFocus && this.IsReachable())
        {
            Commit();
        }
    }

    private void ShowText()
    {
        var hasCaret = PhysicalKeys.IsTyping || (Keyboard?.Target == this && HasInputFocus);
        var caretIndex = IsPassword ? _model.Caret : _model.CaretIndex;
        var typed = IsPassword ? new string('•', _model.Length) : Text;
        _look.Line.Show(
            Text.Length == 0 ? Placeholder : typed,
            isPlaceholder: Text.Length == 0,
            caretIndex: hasCaret ? caretIndex : null
        );
        Keyboard?.FollowCaret();
    }

    private string? Check() => Validate?.Invoke(Text) is { Length: > 0 } message ? message : null;

    private void Change<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Nothing, property))
        {
            ShowText();
        }
    }
}

using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>
/// One line of text that the user can change. A tap or the knob's button brings up a keyboard, and a physical keyboard
/// types straight in. What is typed becomes the <see cref="Value"/> at Done, at Enter or when the focus moves on; Back
/// drops it.
/// </summary>
public sealed partial class TextField : Control, IValueInput<string>
{
    /// <summary>The most UTF-16 code units that a field holds.</summary>
    internal const int MaxTextLength = 1024;

    private readonly TextDraft _draft = new();
    private string _value = "";

    /// <summary>Whether the user has changed the text since it was last accepted or dropped.</summary>
    private bool _isDirty;

    /// <summary>Creates a field.</summary>
    /// <param name="caption">What it asks for.</param>
    public TextField(string caption = "")
    {
        ChildWidgets.Add(_caption);
        ChildWidgets.Add(_line);
        ChildWidgets.Add(_message);
        Caption = caption;
        KeyDown += (_, key) => TakeKey(key);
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
                    $"The text is too long for {this}, which holds {MaxTextLength} characters. Shorten it, or show it in a Label.",
                    nameof(value)
                );
            }

            if (Set(ref _value, value == _value ? value : TextDraft.Clean(value ?? ""), Affects.Nothing) && !_isDirty)
            {
                Revert();
            }

            _editor?.Field.Value = _value;
        }
    }

    /// <summary>The text as it stands, which may not have been accepted yet.</summary>
    public string Text => _draft.Text;

    /// <summary>What the field asks for. It stands above the text.</summary>
    public string Caption
    {
        get => _caption.Text;
        set
        {
            _caption.Text = value;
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
        set =>
            Set(
                ref field,
                value is >= 1 and <= MaxTextLength
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(value),
                        $"MaxLength of {this} cannot be {value}. Use 1 to {MaxTextLength}."
                    ),
                Affects.Nothing
            );
    } = 256;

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
                _message.Text = value ?? "";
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
                old?.Target = old.Target == this ? null : old.Target;
                value?.Target ??= this;
                ShowText();
            }
        }
    }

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

        var accepted = _isDirty ? Text : _value;
        var isChanged = Set(ref _value, accepted, Affects.Nothing);
        Revert();
        if (isChanged)
        {
            ValueChanged?.Invoke(this, accepted);
        }

        return true;
    }

    /// <summary>Drops what has been typed and any message, and shows the <see cref="Value"/>.</summary>
    public void Revert()
    {
        Error = null;
        _isDirty = false;
        _draft.Reset(_value);
        ShowText();
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Caption).Add(Value).Add(Text).Add(Placeholder).Add(Error).Add(MaxLength).Add(IsPassword);
        properties.Add(AllowedCharacters).Add(CapitalizesWords);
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

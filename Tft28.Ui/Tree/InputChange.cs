using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>
/// A change that a user has asked of an input. It flows with the code that carries the change out, so that an audit
/// trail can tell which settings changed with it. <see cref="Screen.InputConfirmed"/> reports its success.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputChange
{
    private static readonly AsyncLocal<InputChange?> Flowing = new();

    private readonly Action<InputChange>? _report;
    private volatile bool _hasEnded;

    /// <summary>Describes a change as it is asked for, since its page may close before it is confirmed.</summary>
    /// <param name="input">The widget.</param>
    /// <param name="caption">What the user sees it called.</param>
    public InputChange(Widget input, string caption)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(caption);
        _report = input.Context?.ReportInput;
        Caption = Translator.KeyOf(caption);
        IsSecret = input.IsInSecret();
        User = ScreenUser.Current;
    }

    /// <summary>The change that the running code is carrying out, if any.</summary>
    public static InputChange? Current => Flowing.Value is { _hasEnded: false } change ? change : null;

    /// <summary>Whether the running code belongs to a screen, and not to a service.</summary>
    public static bool IsOnScreen => WorkGroup.Current is not null || Current is not null;

    /// <summary>The input's caption, as it was before translation.</summary>
    public string Caption { get; }

    /// <summary>Whether the input is a secret, or lies in one. Its values must then be stored nowhere.</summary>
    public bool IsSecret { get; }

    /// <summary>Who was logged in when the change was asked for.</summary>
    public ScreenUser? User { get; }

    /// <summary>The value before the change.</summary>
    public object? From { get; init; }

    /// <summary>The value that was asked for and, once it is confirmed, the one that came of it.</summary>
    public object? To { get; set; }

    /// <summary>The unit of both values.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Marks what a secret input's handlers do as secret, if that is not so already.</summary>
    /// <returns>Null, or what ends the mark when it is disposed of.</returns>
    public static IDisposable? BeginIfSecret(Widget input) =>
        input.IsInSecret() && Current is not { IsSecret: true } ? new InputChange(input, "").Begin() : null;

    /// <summary>
    /// Makes this the <see cref="Current"/> change, on any thread that the work moves to, until the result is disposed
    /// of.
    /// </summary>
    public IDisposable Begin()
    {
        var outer = Flowing.Value;
        Flowing.Value = this;
        return new Lease(() =>
        {
            // Work that the change has left running is no part of it, but may still hold its secret.
            _hasEnded = !IsSecret;
            Flowing.Value = outer;
        });
    }

    /// <summary>Reports that the input has taken a value, unless it is the one that it had.</summary>
    public void Confirm(object value)
    {
        To = value;
        if (!Equals(From, To))
        {
            _report?.Invoke(this);
        }
    }
}

using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>Takes a new PIN twice, and applies it. Its result is whether it did.</summary>
internal sealed class NewPinPage : Page<bool>
{
    private readonly int _minLength;
    private readonly Func<ReadOnlyMemory<char>, Task> _apply;
    private readonly PinPad _pad;
    private char[]? _first;

    public NewPinPage(Users users, string name, Func<ReadOnlyMemory<char>, Task> apply)
    {
        _minLength = users.Options.MinPinLength;
        _apply = apply;
        _pad = new PinPad(TakeAsync) { MaxLength = UserRules.MaxPinLength };
        Kind = PageKind.FullScreen;
        Header = new TitleBar(name).Verbatim();
        Content = _pad.Localize(_ => ShowPrompt());
        FirstFocus = _pad;
    }

    protected override void OnDetached() => Forget();

    private async Task TakeAsync(ReadOnlyMemory<char> pin, CancellationToken closing)
    {
        if (_first is not null)
        {
            var isSame = pin.Span.SequenceEqual(_first);
            Forget();
            _pad.Error = isSame ? await ApplyAsync(pin) : Translate("The PINs differ. Start again.");
        }
        else if (pin.Length < _minLength)
        {
            _pad.Error = Translate("Use at least {0} digits", _minLength);
        }
        else
        {
            _first = pin.ToArray();
        }

        ShowPrompt();
    }

    /// <returns>Why it was refused, if it was.</returns>
    private async Task<string?> ApplyAsync(ReadOnlyMemory<char> pin)
    {
        try
        {
            await _apply(pin);
            Close(true);
            return null;
        }
        catch (ChangeRefusedException error)
        {
            return Translate(error.Message);
        }
    }

    private void ShowPrompt() => _pad.Prompt = Translate(_first is null ? "Enter a new PIN" : "Repeat the new PIN");

    private void Forget()
    {
        _first.AsSpan().Clear();
        _first = null;
    }
}

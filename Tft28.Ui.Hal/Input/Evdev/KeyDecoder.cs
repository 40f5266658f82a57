namespace Tft28.Ui.Hal;

/// <summary>
/// A keyboard's keys. A key keeps the meaning that it went down with, so that its up matches its down.
/// </summary>
internal sealed class KeyDecoder(EvdevDevice device, Action<InputEvent> report) : IEvdevDecoder
{
    private readonly UsKeymap _keymap = new();
    private readonly Dictionary<int, KeyLabel> _held = [];

    public void Apply(EvdevEvent next, TimeSpan now)
    {
        if (next.IsGap)
        {
            // A key that is down now may have been released and pressed again meanwhile, so none is trusted.
            Cancel();
            _keymap.Resync(device);
        }
        else if (next.Type == EvdevType.Key)
        {
            _keymap.Follow(next.Code, next.Value);
            if (_held.TryGetValue(next.Code, out var label))
            {
                Report(next.Value == 0 && _held.Remove(next.Code) ? InputKind.KeyUp : InputKind.KeyRepeat, label);
            }
            else if (
                next.Value == 1
                && !_keymap.IsControlDown
                && !_keymap.IsAltDown
                && _keymap.LabelOf(next.Code) is { Key: not Key.None } pressed
            )
            {
                Report(InputKind.KeyDown, _held[next.Code] = pressed);
            }
        }
    }

    public void Cancel()
    {
        foreach (var label in _held.Values)
        {
            Report(InputKind.KeyCancel, label);
        }

        _held.Clear();
    }

    private void Report(InputKind kind, KeyLabel label) => report(new(kind, label.Key, label.Text));
}

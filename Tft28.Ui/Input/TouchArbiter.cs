using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Lets one hand at a time use the screen. A finger on the glass takes it from a remote one, which gets a cancel; a
/// remote one is ignored while another's is down. Any thread may use it.
/// </summary>
internal sealed class TouchArbiter(TouchRouter router)
{
    private readonly Lock _gate = new();
    private readonly TouchContact?[] _down = new TouchContact?[TouchReader.MaxFingers];
    private IRemoteUser? _holder;

    /// <param name="from">Whose finger it is; null for one on the glass.</param>
    /// <param name="contact">What it did.</param>
    /// <param name="frameSeen">The frame that its owner saw.</param>
    public void Receive(IRemoteUser? from, TouchContact contact, long frameSeen)
    {
        lock (_gate)
        {
            var isLanding = contact.Phase == TouchPhase.Down;
            if (isLanding && from != _holder && (from is null || Array.TrueForAll(_down, finger => finger is null)))
            {
                Cancel(_holder);
                _holder = from;
            }

            if (from == _holder && isLanding == (_down[contact.Finger] is null))
            {
                _down[contact.Finger] = contact.Phase is TouchPhase.Down or TouchPhase.Move ? contact : null;
                router.Receive(contact, frameSeen, from?.IsBlindToSecrets ?? false);
            }
        }
    }

    /// <summary>Voids one hand's touches. Nothing more of those fingers counts until they land again.</summary>
    public void Cancel(IRemoteUser? whose)
    {
        lock (_gate)
        {
            foreach (var finger in _down)
            {
                if (finger is { } contact)
                {
                    Receive(whose, contact with { Phase = TouchPhase.Cancel }, PresentedFrame.Dark);
                }
            }
        }
    }
}

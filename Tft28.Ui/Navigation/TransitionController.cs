namespace Tft28.Ui;

/// <summary>Moves a page in or out, and with it the page that it covers or uncovers.</summary>
internal sealed class PageTransition
{
    private readonly RootWidget _root;
    private readonly AnimatedValue _presence;

    public PageTransition(RootWidget root, Action ended)
    {
        _root = root;
        _presence = new AnimatedValue(root, Place);
        _presence.Arrived += (_, _) =>
        {
            Place(1);
            Partner?.Translation = default;
            Mover = null;
            Partner = null;
            _root.Shield.IsVisible = false;
            ended();
        };
    }

    public PageFrame? Mover { get; private set; }

    public PageFrame? Partner { get; private set; }

    public void Prepare(PageFrame mover, PageFrame? partner)
    {
        Mover = mover;
        Partner = partner;
        _root.Shield.IsVisible = true;
    }

    public void Start(bool enters)
    {
        _presence.JumpTo(enters ? 0 : 1);
        Place(_presence.Value);
        _presence.MoveTo(enters ? 1 : 0);
    }

    public void Finish()
    {
        if (_presence.IsMoving)
        {
            _presence.Finish();
        }
    }

    private void Place(double presence)
    {
        if (Mover?.Transition == Transition.Fade)
        {
            Mover.Opacity = presence;
        }
        else if (Mover is { IsModal: true })
        {
            // Before its first layout its height is not known, but it is wholly out of sight then.
            Mover.Translation = new(0, (int)Math.Round((1 - presence) * (_root.Bounds.Height - Mover.Bounds.Y)));
        }
        else
        {
            var width = _root.IsRightToLeft ? -_root.Bounds.Width : _root.Bounds.Width;
            var covered = (int)Math.Round(presence * width);
            Mover?.Translation = new(width - covered, 0);
            Partner?.Translation = new(-covered, 0);
        }
    }
}

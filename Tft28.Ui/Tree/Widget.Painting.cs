using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tft28.Ui;

// What a widget paints, and the effects on its subtree. Footprints and the Rendering folder do the work.
public abstract partial class Widget
{
    /// <summary>
    /// How many widgets that are faded, turned or scaled may lie inside each other. One more is reported as an error.
    /// </summary>
    internal const int MaxNestedEffects = 8;

    private const double MaxScale = 64;
    private const double MaxPivot = 1000;
    private const int MaxFadeDepth = 1024;

    internal PaintState PaintState = new();

    private TextFaultState _textFaults;

    /// <summary>Whether descendants are cut off at the widget's box, for painting and for touch.</summary>
    public bool ClipsChildren
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>
    /// How many pixels deep the descendants fade into what lies behind them, at each side of the widget's box: 0 to
    /// 1,024. It is not mirrored. An audit judges their text as if it did not fade.
    /// </summary>
    public Insets FadedEdges
    {
        get;
        set
        {
            foreach (var depth in (ReadOnlySpan<int>)[value.Left, value.Top, value.Right, value.Bottom])
            {
                RequireWithin(depth, 0, MaxFadeDepth);
            }

            SetEffect(ref field, value);
        }
    }

    /// <summary>
    /// Moves the widget and its descendants from where layout put them, for eye and finger. It needs no layout, and is
    /// not mirrored.
    /// </summary>
    public Point Translation
    {
        get;
        set => SetEffect(ref field, value);
    }

    /// <summary>
    /// How solid the widget and its descendants are, as one sheet: 0 to 1. At 0 they keep their room, but take no
    /// touch.
    /// </summary>
    public double Opacity
    {
        get;
        set => SetEffect(ref field, RequireWithin(value, 0, 1));
    } = 1;

    /// <summary>
    /// Turns the widget and its descendants clockwise about the <see cref="Pivot"/>, in degrees, for eye and finger. It
    /// is not mirrored.
    /// </summary>
    public double Angle
    {
        get;
        set
        {
            if (!double.IsFinite(value))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(Angle),
                    $"Angle of {this} cannot be {value}. Use a finite number of degrees."
                );
            }

            SetEffect(ref field, value);
        }
    }

    /// <summary>
    /// Scales the picture of the widget and its descendants about the <see cref="Pivot"/>: 0 to 64. They vanish if
    /// this, multiplied by the scales of the ancestors, is below 1/16.
    /// </summary>
    public double Scale
    {
        get;
        set => SetEffect(ref field, RequireWithin(value, 0, MaxScale));
    } = 1;

    /// <summary>
    /// The point that stays put under <see cref="Angle"/> and <see cref="Scale"/>, as shares of the width and the
    /// height. By default it is the middle.
    /// </summary>
    public Vector2 Pivot
    {
        get;
        set
        {
            RequireWithin(value.X, -MaxPivot, MaxPivot);
            RequireWithin(value.Y, -MaxPivot, MaxPivot);
            SetEffect(ref field, value);
        }
    } = new(0.5f, 0.5f);

    /// <summary>
    /// What keeps a user from reading all of the widget's own texts, as they were last arranged. Check it in tests of
    /// each language.
    /// </summary>
    public TextFaults TextFaults => _textFaults.Faults;

    /// <summary>Where the widget was in the last frame.</summary>
    internal ref readonly Footprint Drawn => ref PaintState.Drawn;

    /// <summary>All that the widget paints itself, with its focus ring and its padlock.</summary>
    internal Rect OwnInk => PaintBounds.Union(WidgetFocus.RingOf(this)).Union(Padlock.InkOf(this));

    internal Rect OwnOpaqueArea => OpaqueBounds;

    internal byte PaintedOpacity => Scale < Transform.MinScale ? (byte)0 : (byte)((Opacity * 255) + 0.5);

    /// <summary>
    /// All that <see cref="Paint"/> may draw on; the rest is cut off. Widen it for a shadow or overhanging ink, and
    /// leave it empty when the widget draws nothing. It is read again after every invalidation.
    /// </summary>
    protected virtual Rect PaintBounds => LocalBounds;

    /// <summary>
    /// A rectangle that <see cref="Paint"/> fills with solid colour, so that what lies behind need not be painted.
    /// </summary>
    protected virtual Rect OpaqueBounds => default;

    internal void PaintSelf(Painter painter, bool isOver)
    {
        if (isOver)
        {
            PaintOver(painter);
            WidgetFocus.PaintRing(painter, this);
            Padlock.Paint(painter, this);
        }
        else
        {
            Paint(painter);
        }
    }

    internal void Damage(Rect area)
    {
        if (Drawn.IsPainted)
        {
            Context!.Damage.Add(this, area.Intersect(Drawn.Ink));
            Context.Damage.Mark(this);
        }
    }

    /// <summary>Adds the faults of a text that has been arranged to <see cref="TextFaults"/>.</summary>
    internal void OnTextArranged(TextLayout text) => _textFaults.Add(text, Context?.Layout.Round ?? 0);

    /// <summary>
    /// Draws the widget, behind its children. It must change nothing, and give the same picture for the same state.
    /// </summary>
    protected virtual void Paint(Painter painter) { }

    /// <summary>
    /// Draws in front of the widget's children, as for a scroll bar. The rules of <see cref="Paint"/> hold.
    /// </summary>
    protected virtual void PaintOver(Painter painter) { }

    /// <summary>Marks just a part of the widget, in its own coordinates, to be painted again.</summary>
    protected void Invalidate(Rect area)
    {
        VerifyAccess();
        Damage(area);
    }

    /// <summary>
    /// Says that the picture in a part of the widget has mostly just moved, as a strip chart's does, so that the panel
    /// can scroll where that is cheaper. It marks nothing. Children that move need no such hint, and a wrong one does
    /// no harm.
    /// </summary>
    protected void NoteMotion(Rect area, Point movedBy)
    {
        VerifyAccess();
        Context?.Damage.AddMotion(this, area, movedBy, area.Area);
    }

    /// <summary>How long the bus takes to send so many pixels, to pace an endless motion. Zero off a screen.</summary>
    protected TimeSpan BusTimeOf(long pixels) => Context?.Budget.TimeOf(pixels) ?? TimeSpan.Zero;

    /// <summary>
    /// Whether the bus can carry a sideways slide of the widget's picture: it is fast enough, or the panel can scroll
    /// the widget's box. If not, use <see cref="WipeNextFrame"/>.
    /// </summary>
    protected bool CanSlideSideways()
    {
        var area = DamageTracker.BoxOf(this);
        return Context is not { Budget: var budget } || budget.CanResend(area) || budget.CanScrollSideways(area);
    }

    /// <summary>
    /// Uncovers the next frame's changes in the box of this widget or a descendant step by step, which sends each pixel
    /// about once. Call it before you make those changes. They take effect at once, and only the picture lags; controls
    /// that are new take no touch until it has caught up. It does nothing under a dialog or during a page's transition.
    /// </summary>
    /// <remarks>
    /// A screen runs one wipe at a time, so the change shows at once if a larger wipe is running elsewhere. A wipe may
    /// interrupt another, but the change that interrupts it in turn shows at once.
    /// </remarks>
    protected void WipeNextFrame(Widget part, WipeDirection direction)
    {
        VerifyAccess();
        ArgumentNullException.ThrowIfNull(part);
        if (!part.IsWithin(this))
        {
            throw new ArgumentException(
                $"{this} cannot wipe over {part}, which is not inside it. Pass the widget itself or a descendant.",
                nameof(part)
            );
        }

        if (!Enum.IsDefined(direction))
        {
            throw new ArgumentOutOfRangeException(
                nameof(direction),
                $"{this} cannot wipe in the direction {direction}. Use a member of {nameof(WipeDirection)}."
            );
        }

        if (Context is { } context && IsShown && !IsCovered && !context.Wiper.IsPageMoving)
        {
            context.Wiper.Begin(part, direction);
        }
    }

    /// <summary>The new footprint will differ, and that damages what it must.</summary>
    private void SetEffect<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.Nothing, property))
        {
            Damage(default);
        }
    }

    private double RequireWithin(double value, double min, double max, [CallerMemberName] string property = "")
    {
        if (!(value >= min && value <= max))
        {
            throw new ArgumentOutOfRangeException(
                property,
                $"{property} of {this} cannot be {value}. Use {min} to {max}."
            );
        }

        return value;
    }
}

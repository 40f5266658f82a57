using System.Numerics;

namespace Kiosk;

/// <summary>The cabinet's front, on which one door at a time swings open.</summary>
internal abstract class CabinetPicture : Widget
{
    /// <summary>How much of its width an open door still covers.</summary>
    private const double OpenWidth = 0.22;

    private readonly AnimatedValue _swing;
    private int? _opening;
    private int? _closing;

    protected CabinetPicture() => _swing = new AnimatedValue(this, _ => InvalidateDoors());

    /// <summary>What stands for the kiosk's own screen.</summary>
    protected abstract IconShape ScreenIcon { get; }

    private int Gap => Theme.Px(3);

    private int Radius => Theme.Px(3);

    /// <summary>The doors' area. It keeps a cabinet's proportions, and leaves room for the roof and the feet.</summary>
    private Rect Front
    {
        get
        {
            var room = Theme.Px(new Insets(3, 8, 3, 7)).Deflate(LocalBounds);
            var column = (Math.Min(room.Width, room.Height * 8 / 5) + Gap) / CabinetPlan.Columns;
            var row = (Math.Min(room.Height, room.Width * 5 / 4) + Gap) / CabinetPlan.Rows;
            var width = (column * CabinetPlan.Columns) - Gap;
            var height = (row * CabinetPlan.Rows) - Gap;
            return new(room.Center.X - (width / 2), room.Center.Y - (height / 2), width, height);
        }
    }

    /// <summary>Swings a door open, and the one that was open shut.</summary>
    public void Open(int locker)
    {
        InvalidateDoors();
        _closing = _opening;
        _opening = locker;
        _swing.JumpTo(0);
        _swing.MoveTo(1, 3 * Theme.Motion, Easing.InOut);
    }

    public override WidgetDescription Describe() => new(WidgetRole.Image, Value: _opening);

    protected abstract Color ColorOf(int locker);

    /// <summary>Draws what is on a door that is shut: by default its handle.</summary>
    protected virtual void PaintFace(Painter painter, int locker, Rect door)
    {
        var size = new Size(Theme.Px(2), Theme.Px(8));
        var handle = new Rect(door.Right - Theme.Px(6), door.Center.Y - (size.Height / 2), size.Width, size.Height);
        painter.FillRoundRect(handle, size.Width, ColorOf(locker).Mix(Theme.Background, 0.6));
    }

    protected Rect BoxOf(Cell cell)
    {
        var front = Front;
        var column = (front.Width + Gap) / CabinetPlan.Columns;
        var row = (front.Height + Gap) / CabinetPlan.Rows;
        return new(
            front.X + (cell.Column * column),
            front.Y + (cell.Row * row),
            column - Gap,
            (cell.RowSpan * row) - Gap
        );
    }

    protected override Size Measure(Constraints limits) => new(Theme.Px(96), Theme.Px(72));

    protected override void Paint(Painter painter)
    {
        PaintFrame(painter);
        var screen = BoxOf(CabinetPlan.Screen);
        painter.DrawIcon(ScreenIcon, screen.Inflate(-Theme.Px(2)), Brush.Text);
        for (var locker = 1; locker <= CabinetPlan.LockerCount; locker++)
        {
            PaintLocker(painter, locker);
        }
    }

    private void PaintFrame(Painter painter)
    {
        var front = Front;
        var roof = new Rect(front.X - Gap, front.Y - Gap - Theme.Px(5), front.Width + (2 * Gap), Theme.Px(5));
        var foot = new Rect(front.X + Theme.Px(6), front.Bottom + Gap, Theme.Px(14), Theme.Px(4));
        painter.FillRoundRect(roof, Radius, Brush.Muted);
        painter.FillRoundRect(foot, Radius, Brush.Control);
        painter.FillRoundRect(foot with { X = front.Right - Theme.Px(6) - foot.Width }, Radius, Brush.Control);
    }

    private void PaintLocker(Painter painter, int locker)
    {
        var box = BoxOf(CabinetPlan.DoorOf(locker));
        var swing = SwingOf(locker);
        if (swing == 0)
        {
            painter.FillRoundRect(box, Radius, ColorOf(locker));
            PaintFace(painter, locker, box);
            return;
        }

        var hinge = (int)(box.Width * OpenWidth);
        var inside = box with { X = box.X + hinge, Width = box.Width - hinge };
        painter.FillRoundRect(box, Radius, Brush.Accent.Tint());
        painter.StrokeRoundRect(box, Radius, Theme.Px(1), Brush.Accent);
        painter.DrawIcon(Brand.Logo, inside.Inflate(-Theme.Px(3)), Brush.Text);
        PaintSwungDoor(painter, box, swing, ColorOf(locker));
    }

    /// <summary>The door turns towards the viewer, so it grows narrower and its free edge taller.</summary>
    private void PaintSwungDoor(Painter painter, Rect box, double swing, Color color)
    {
        var width = (int)Math.Round(box.Width * (1 - ((1 - OpenWidth) * swing)));
        var flare = Gap * swing;
        for (var x = 0; x < width; x++)
        {
            var reach = (float)(flare * (x + 1) / width);
            var middle = box.X + x + 0.5f;
            var top = new Vector2(middle, box.Y + 0.5f - reach);
            var bottom = new Vector2(middle, box.Bottom - 0.5f + reach);
            painter.DrawLine(top, bottom, thickness: 1, color);
        }
    }

    private double SwingOf(int locker)
    {
        if (locker == _opening)
        {
            return _swing.Value;
        }

        return locker == _closing ? 1 - _swing.Value : 0;
    }

    private void InvalidateDoors()
    {
        foreach (var locker in (ReadOnlySpan<int?>)[_opening, _closing])
        {
            if (locker is { } number)
            {
                Invalidate(BoxOf(CabinetPlan.DoorOf(number)).Inflate(Gap + 1));
            }
        }
    }
}

using System.Globalization;

namespace Kiosk;

/// <summary>Shows a visitor which door is theirs, and where they stand.</summary>
internal sealed class CabinetMap : CabinetPicture
{
    private readonly int _locker;
    private readonly TextLayout _number;

    public CabinetMap(int locker)
    {
        _locker = locker;
        _number = new TextLayout(this);
    }

    protected override IconShape ScreenIcon => Icons.Person;

    protected override Color ColorOf(int locker) => locker == _locker ? Theme.Accent : Theme.Control;

    protected override void Arrange()
    {
        var door = BoxOf(CabinetPlan.DoorOf(_locker));
        _number.Measure(_locker.ToString(CultureInfo.InvariantCulture), Theme.ControlText, door.Width);
        _number.Arrange(door, Align.Center);
    }

    protected override void PaintFace(Painter painter, int locker, Rect door)
    {
        if (locker == _locker)
        {
            painter.DrawText(_number, Brush.OnAccent);
        }
        else
        {
            base.PaintFace(painter, locker, door);
        }
    }
}

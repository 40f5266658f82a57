namespace Tft28.Ui;

/// <summary>How far the picture is turned from the controller's portrait. The values are degrees.</summary>
public enum Rotation
{
    /// <summary>Portrait, as the controller counts its rows and columns.</summary>
    None = 0,

    /// <summary>Landscape, with the picture's top along the portrait's right edge.</summary>
    Clockwise90 = 90,

    /// <summary>Portrait, upside down.</summary>
    Clockwise180 = 180,

    /// <summary>Landscape, with the picture's top along the portrait's left edge.</summary>
    Clockwise270 = 270,
}

/// <summary>Converts between the glass's own pixels and those of the turned picture.</summary>
public static class RotationExtensions
{
    /// <summary>The picture's pixel that lies at a pixel of the unturned glass.</summary>
    public static Point ToPicture(this Rotation rotation, Point onGlass, Size glass) =>
        rotation switch
        {
            Rotation.Clockwise90 => new(onGlass.Y, glass.Width - 1 - onGlass.X),
            Rotation.Clockwise180 => new(glass.Width - 1 - onGlass.X, glass.Height - 1 - onGlass.Y),
            Rotation.Clockwise270 => new(glass.Height - 1 - onGlass.Y, onGlass.X),
            _ => onGlass,
        };

    /// <summary>The pixel of the unturned glass that shows a pixel of the picture.</summary>
    public static Point ToGlass(this Rotation rotation, Point inPicture, Size glass) =>
        ((Rotation)((360 - (int)rotation) % 360)).ToPicture(inPicture, glass.Turn(rotation));
}

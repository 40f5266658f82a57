namespace Tft28.Ui;

/// <summary>Where something lies in the room it is given, along one axis.</summary>
public enum Align
{
    /// <summary>It fills the room. What cannot be stretched lies at the start.</summary>
    Stretch,

    /// <summary>At the left or the top.</summary>
    Start,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the right or the bottom.</summary>
    End,
}

/// <summary>The arithmetic of <see cref="Align"/>, for layouts.</summary>
public static class AlignExtensions
{
    /// <summary>How far from the start of <paramref name="room"/> something of the given length begins.</summary>
    public static int Offset(this Align align, int room, int length) =>
        align switch
        {
            Align.Center => (room - length) >> 1,
            Align.End => room - length,
            _ => 0,
        };
}

namespace Kiosk;

/// <summary>Where the doors and the screen are on the cabinet's front, as cells of a grid.</summary>
internal static class CabinetPlan
{
    public const int Columns = 4;
    public const int Rows = 4;

    private static readonly Cell[] Doors =
    [
        new(Column: 0, Row: 0),
        new(Column: 0, Row: 1),
        new(Column: 0, Row: 2, RowSpan: 2),
        new(Column: 1, Row: 0),
        new(Column: 1, Row: 2),
        new(Column: 1, Row: 3),
        new(Column: 2, Row: 0, RowSpan: 2),
        new(Column: 2, Row: 2),
        new(Column: 2, Row: 3),
        new(Column: 3, Row: 0),
        new(Column: 3, Row: 1),
        new(Column: 3, Row: 2, RowSpan: 2),
    ];

    public static int LockerCount => Doors.Length;

    public static Cell Screen { get; } = new(Column: 1, Row: 1);

    /// <param name="locker">Its number, from 1.</param>
    public static Cell DoorOf(int locker) => Doors[locker - 1];
}

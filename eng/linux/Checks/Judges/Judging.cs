namespace Tft28.Ui.LinuxChecks;

/// <summary>Helpers for the checks in which programs that we did not write are the judge.</summary>
internal static class Judging
{
    /// <summary>Pixels of a 240x320 glass, off every axis of symmetry and not in one line.</summary>
    public static IReadOnlyList<Point> Targets { get; } = [new(12, 31), new(221, 74), new(87, 305)];

    /// <summary>Waits for a driver on SPI or I2C to make a device, since some finish their probe later.</summary>
    /// <returns>The name, which is the prefix and a number.</returns>
    public static string WaitForDevice(this Machine machine, string prefix)
    {
        var search = $"find /sys/bus/spi/devices/*/ /sys/bus/i2c/devices/*/ -name '{prefix}[0-9]*' -print -quit";
        Wait.Until(() => machine.Run(search) != "", $"a driver to make a device '{prefix}'");
        return Path.GetFileName(machine.Run(search).Trim());
    }

    /// <summary>Allows one pixel, because we round where others cut off.</summary>
    public static bool IsSamePixel(Point one, Point other) =>
        Math.Abs(one.X - other.X) <= 1 && Math.Abs(one.Y - other.Y) <= 1;

    public static void AssertSamePixel(Point expected, Point actual, string what) =>
        Assert.True(IsSamePixel(expected, actual), $"{what} is at {actual}, and should be at {expected}.");
}

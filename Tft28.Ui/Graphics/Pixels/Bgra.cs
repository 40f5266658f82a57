using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>Arithmetic on premultiplied pixels, two channels at a time.</summary>
internal static class Bgra
{
    public const uint Opaque = 0xFF000000;

    private const uint Even = 0x00FF00FF;
    private const uint Half = 0x00800080;

    public static uint Of(Color color) => Mix(0, Solid(color), BlendKernels.Share(color.A));

    /// <summary>The colour without its alpha.</summary>
    public static uint Solid(Color color) => Opaque | (uint)((color.R << 16) | (color.G << 8) | color.B);

    /// <summary>Rounds to the nearest, so equal pixels mix to themselves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mix(uint from, uint to, uint share)
    {
        var blueRed = ((from & Even) * (256 - share)) + ((to & Even) * share) + Half;
        var greenAlpha = (((from >> 8) & Even) * (256 - share)) + (((to >> 8) & Even) * share) + Half;
        return ((blueRed >> 8) & Even) | (greenAlpha & ~Even);
    }

    /// <summary>No channel can overflow, and what was opaque stays so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Over(uint under, uint over)
    {
        var rest = 256 - (over >> 24);
        return over + (((((under & Even) * rest) >> 8) & Even) | ((((under >> 8) & Even) * rest) & ~Even));
    }
}

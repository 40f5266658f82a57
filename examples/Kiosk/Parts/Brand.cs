namespace Kiosk;

/// <summary>What makes the kiosk one carrier's: a colour, from which the whole theme follows, and a logo.</summary>
internal static class Brand
{
    public static Theme Theme { get; } = Theme.FromBrand(Color.FromRgb(0xFFC428));

    /// <summary>A box seen from a corner, with tape across its lid.</summary>
    public static IconShape Logo { get; } =
        new(
            "M12 1.5 15.2 3.2 6.6 8 3.2 6.2zM17.4 4.4 20.8 6.2 12 11 8.8 9.2z"
                + "M2.5 7.5 6 9.4v3.4l2.2 1.2v-3.4l3.1 1.7v10.2L2.5 17.6zM21.5 7.5v10.1l-8.8 4.9V12.3z"
        );
}

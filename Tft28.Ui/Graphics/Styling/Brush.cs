namespace Tft28.Ui;

/// <summary>
/// What to paint with: a fixed <see cref="Color"/>, one of the theme's, which then follows a change of theme, or a
/// gradient between two of those.
/// </summary>
public readonly record struct Brush
{
    private readonly Color _color;
    private readonly Color _endColor;
    private readonly float _degrees;
    private readonly Source _source;
    private readonly Source _endSource;
    private readonly Spread _spread;

    private Brush(Source source, Color color = default)
    {
        _source = source;
        _color = color;
    }

    private Brush(Brush from, Brush to, Spread spread, float degrees)
    {
        if (from.IsGradient || to.IsGradient)
        {
            throw new ArgumentException(
                "A gradient cannot start or end in another gradient. Give it two colours.",
                from.IsGradient ? nameof(from) : nameof(to)
            );
        }

        _source = from._source;
        _color = from._color;
        _endSource = to._source;
        _endColor = to._color;
        _spread = spread;
        _degrees = degrees;
    }

    private enum Spread : byte
    {
        Solid,
        Linear,
        Radial,
    }

    private enum Source : byte
    {
        Fixed,
        Background,
        Surface,
        Control,
        Text,
        Muted,
        Accent,
        OnAccent,
        Success,
        Warning,
        Danger,
        Outline,
        WarningFill,

        /// <summary>The index is kept in the colour's red channel.</summary>
        Series,

        /// <summary>A flag on any of the others.</summary>
        Tinted = 0x80,
    }

    /// <summary>Paints nothing. This is the default.</summary>
    public static Brush None => default;

    /// <inheritdoc cref="Theme.Background"/>
    public static Brush Background => new(Source.Background);

    /// <inheritdoc cref="Theme.Surface"/>
    public static Brush Surface => new(Source.Surface);

    /// <inheritdoc cref="Theme.Control"/>
    public static Brush Control => new(Source.Control);

    /// <inheritdoc cref="Theme.Text"/>
    public static Brush Text => new(Source.Text);

    /// <inheritdoc cref="Theme.Muted"/>
    public static Brush Muted => new(Source.Muted);

    /// <inheritdoc cref="Theme.Accent"/>
    public static Brush Accent => new(Source.Accent);

    /// <inheritdoc cref="Theme.OnAccent"/>
    public static Brush OnAccent => new(Source.OnAccent);

    /// <inheritdoc cref="Theme.Success"/>
    public static Brush Success => new(Source.Success);

    /// <inheritdoc cref="Theme.Warning"/>
    public static Brush Warning => new(Source.Warning);

    /// <inheritdoc cref="Theme.WarningFill"/>
    public static Brush WarningFill => new(Source.WarningFill);

    /// <inheritdoc cref="Theme.Danger"/>
    public static Brush Danger => new(Source.Danger);

    /// <inheritdoc cref="Theme.Outline"/>
    public static Brush Outline => new(Source.Outline);

    internal bool IsGradient => _spread != Spread.Solid;

    private Brush First => new(_source, _color);

    private Brush Untinted => new(_source & ~Source.Tinted, _color);

    private Brush Last => new(_endSource, _endColor);

    /// <summary>A brush of one fixed colour.</summary>
    public static implicit operator Brush(Color color) => new(Source.Fixed, color);

    /// <summary>
    /// A gradient across the whole box of the widget that paints with it. It allocates nothing, and is not mirrored.
    /// </summary>
    /// <param name="from">The colour where it starts.</param>
    /// <param name="to">The colour where it ends.</param>
    /// <param name="degrees">Where it heads: 0 is up, 90 is right, and 180 is down.</param>
    /// <exception cref="ArgumentException">A colour is a gradient, or the angle is not finite.</exception>
    public static Brush Linear(Brush from, Brush to, double degrees = 180)
    {
        if (!double.IsFinite(degrees))
        {
            throw new ArgumentOutOfRangeException(
                nameof(degrees),
                $"A gradient's angle cannot be {degrees}. Use a finite number of degrees."
            );
        }

        return new(from, to, Spread.Linear, (float)(degrees % 360));
    }

    /// <summary>
    /// A gradient from the middle of the widget that paints with it, out to the ellipse that touches its sides.
    /// </summary>
    /// <exception cref="ArgumentException">A colour is a gradient.</exception>
    public static Brush Radial(Brush from, Brush to) => new(from, to, Spread.Radial, 0);

    /// <summary>
    /// One of six colours that tell the series of a chart apart. The first is the accent, the others are chosen to
    /// differ from it, and none of those is red or amber. After the sixth they repeat.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative.</exception>
    public static Brush Series(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        var place = (byte)(index % Palette.SeriesCount);
        return place == 0 ? Accent : new(Source.Series, new Color(place, 0, 0));
    }

    /// <summary>
    /// A faint, solid version of this brush, for an empty track, the area under a line, or a pending state. It is
    /// mostly the theme's ground, so <see cref="Text"/> reads on it. The tint of a tint is the same tint.
    /// </summary>
    public Brush Tint()
    {
        if (IsGradient)
        {
            return new(First.Tint(), Last.Tint(), _spread, _degrees);
        }

        return this == None ? None : new(_source | Source.Tinted, _color);
    }

    /// <summary>
    /// The brush's colour under a theme. A gradient's is the mean of its two, which is opaque only if both are.
    /// </summary>
    public Color ColorIn(Theme theme) =>
        IsGradient ? First.SolidIn(theme).Mix(Last.SolidIn(theme), 0.5) : SolidIn(theme);

    /// <inheritdoc/>
    public override string ToString()
    {
        if (IsGradient)
        {
            return $"{_spread} from {First} to {Last}";
        }

        return _source switch
        {
            >= Source.Tinted => $"Tint of {Untinted}",
            Source.Fixed => _color.ToString(),
            Source.Series => $"Series {_color.R}",
            _ => _source.ToString(),
        };
    }

    internal Ramp RampIn(Theme theme, Size box) =>
        new(First.SolidIn(theme), Last.SolidIn(theme), _spread == Spread.Radial ? null : _degrees, box);

    private Color SolidIn(Theme theme) =>
        _source switch
        {
            Source.Background => theme.Background,
            Source.Surface => theme.Surface,
            Source.Control => theme.Control,
            Source.Text => theme.Text,
            Source.Muted => theme.Muted,
            Source.Accent => theme.Accent,
            Source.OnAccent => theme.OnAccent,
            Source.Success => theme.Success,
            Source.Warning => theme.Warning,
            Source.Danger => theme.Danger,
            Source.Outline => theme.Outline,
            Source.WarningFill => theme.WarningFill,
            Source.Series => Palette.Series(theme, _color.R),
            Source.Warning | Source.Tinted => Palette.Tint(theme, theme.WarningFill),
            >= Source.Tinted => Palette.Tint(theme, Untinted.SolidIn(theme)),
            _ => _color,
        };
}

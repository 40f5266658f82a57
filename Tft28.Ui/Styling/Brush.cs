namespace Tft28.Ui;

/// <summary>What to paint with: a fixed <see cref="Color"/>, or one of the theme's, which then follows a change of theme.</summary>
public readonly record struct Brush
{
    private readonly Color _color;
    private readonly Source _source;

    private Brush(Source source, Color color = default) => (_source, _color) = (source, color);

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

    /// <inheritdoc cref="Theme.Danger"/>
    public static Brush Danger => new(Source.Danger);

    /// <inheritdoc cref="Theme.Outline"/>
    public static Brush Outline => new(Source.Outline);

    /// <summary>A brush of one fixed colour.</summary>
    public static implicit operator Brush(Color color) => new(Source.Fixed, color);

    /// <summary>The brush's colour under a theme.</summary>
    public Color ColorIn(Theme theme) => _source switch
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
        _ => _color,
    };

    /// <inheritdoc/>
    public override string ToString() => _source == Source.Fixed ? _color.ToString() : _source.ToString();
}

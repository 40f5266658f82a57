using System.Collections;
using System.Text;
using QRCoder;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A QR code, black on white in every theme, as large as fits in whole pixels. With too little room it shows a
/// placeholder.
/// </summary>
public sealed class QrCode : Widget
{
    /// <summary>The longest text, in bytes of UTF-8.</summary>
    internal const int MaxBytes = 2048;

    /// <summary>A camera cannot tell single pixels from the panel's own grid.</summary>
    private const int MinModule = 2;
    private const int DefaultModule = 4;

    private static readonly string[] SecretSchemes = ["WIFI:", "otpauth:"];

    private bool? _isSecret;

    /// <summary>Until the next layout the glass shows the old code, which a wipe that starts now would keep.</summary>
    private bool _wasSecretAtLayout;

    /// <summary>The rows, with the quiet zone of four modules around them.</summary>
    private BitArray[] _modules = [];

    /// <summary>Creates a code.</summary>
    public QrCode(string text = "") => Text = text;

    /// <summary>What the code says. An empty text shows nothing.</summary>
    /// <exception cref="ArgumentException">It is longer than 2,048 bytes of UTF-8.</exception>
    public string Text
    {
        get;
        set
        {
            value ??= "";
            if (value.Length > MaxBytes || Encoding.UTF8.GetByteCount(value) > MaxBytes)
            {
                throw new ArgumentException(
                    $"The text of {this} is over {MaxBytes} bytes, which is the limit. Show a link to it instead.",
                    nameof(value)
                );
            }

            if (Set(ref field, value, Affects.Layout))
            {
                _modules = Encode(value);
            }
        }
    } = "";

    /// <summary>
    /// Whether the text must stay out of logs, recordings and the remote view. Until it is set, that is so for a code
    /// that joins a Wi-Fi network or sets up one-time passwords.
    /// </summary>
    public bool IsSecret
    {
        get =>
            _isSecret
            ?? Array.Exists(SecretSchemes, scheme => Text.StartsWith(scheme, StringComparison.OrdinalIgnoreCase));
        set => Set(ref _isSecret, value, Affects.LayoutOnly);
    }

    /// <summary>The least width and height at which the code is shown.</summary>
    public int SmallestSide => _modules.Length * MinModule;

    /// <inheritdoc/>
    protected override Rect OpaqueBounds => Square;

    /// <summary>The side of a module in pixels, or 0 if the code does not fit.</summary>
    private int Module
    {
        get
        {
            var side = _modules.Length == 0 ? 0 : Math.Min(Bounds.Width, Bounds.Height) / _modules.Length;
            return side >= MinModule ? side : 0;
        }
    }

    private Rect Square => Module == 0 ? default : LocalBounds.Centered(Module * _modules.Length);

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        new(WidgetRole.Image, Text, IsSecret: IsSecret || _wasSecretAtLayout);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Text).Add(SmallestSide).Add(IsSecret);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        if (_modules.Length == 0)
        {
            return default;
        }

        var module = Math.Min(
            Math.Max(DefaultModule, Math.Max(limits.MinWidth, limits.MinHeight) / _modules.Length),
            Math.Min(limits.MaxWidth, limits.MaxHeight) / _modules.Length
        );
        return module < MinModule ? Placeholder.SizeIn(Theme) : new(module * _modules.Length, module * _modules.Length);
    }

    /// <inheritdoc/>
    protected override void Arrange() => _wasSecretAtLayout = IsSecret;

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var module = Module;
        var square = Square;
        if (module == 0 && _modules.Length > 0)
        {
            Placeholder.Paint(painter, LocalBounds, Theme);
            return;
        }

        painter.FillRect(square, Color.White);
        for (var y = 0; y < _modules.Length; y++)
        {
            // The quiet zone ends the last run of each row.
            var run = 0;
            for (var x = 0; x < _modules.Length; x++)
            {
                if (!_modules[y][x] && run > 0)
                {
                    painter.FillRect(
                        new(square.X + ((x - run) * module), square.Y + (y * module), run * module, module),
                        Color.Black
                    );
                }

                run = _modules[y][x] ? run + 1 : 0;
            }
        }
    }

    private static BitArray[] Encode(string text)
    {
        if (text.Length == 0)
        {
            return [];
        }

        // Readers guess at the character set unless the code names it.
        var isAscii = Ascii.IsValid(text);
        using var code = QRCodeGenerator.GenerateQrCode(
            text,
            QRCodeGenerator.ECCLevel.M,
            forceUtf8: !isAscii,
            eciMode: isAscii ? QRCodeGenerator.EciMode.Default : QRCodeGenerator.EciMode.Utf8
        );
        return [.. code.ModuleMatrix];
    }
}

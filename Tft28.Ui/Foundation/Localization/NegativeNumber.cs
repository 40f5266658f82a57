namespace Tft28.Ui;

/// <summary>An argument of a text that drops its minus if it rounds to zero, where .NET would write -0.0.</summary>
internal sealed class NegativeNumber(IFormattable number, IFormattable negativeZero) : IFormattable
{
    public static object[] WrapAll(object[] arguments) => Array.ConvertAll(arguments, argument => argument switch
            {
                double number when double.IsNegative(number) => new NegativeNumber(number, double.NegativeZero),
                float number when float.IsNegative(number) => new NegativeNumber(number, float.NegativeZero),
                _ => argument,
            });

    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        var text = number.ToString(format, formatProvider);
        return text == negativeZero.ToString(format, formatProvider) ? 0.0.ToString(format, formatProvider) : text;
    }

    public override string ToString() => ToString(null, null);
}

using System.ComponentModel;
using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

internal static class TypingRig
{
    public static UiHarness OnPage(params Widget[] widgets) => OnPage(null, widgets);

    public static UiHarness OnPage(HarnessOptions options, params Widget[] widgets)
    {
        var column = new Column();
        foreach (var widget in widgets)
        {
            column.Add(widget);
        }

        return UiHarness.Show(new Page { Padding = 0, Content = column }, options);
    }

    public static void TapKeys(this UiHarness ui, string keys)
    {
        foreach (var key in keys.Split(' '))
        {
            ui.Tap(key);
        }
    }

    public static void TurnAndPress(this UiHarness ui, string keys)
    {
        foreach (var key in keys.Split(' '))
        {
            ui.TurnTo(key);
            ui.PressKey();
        }
    }

    public static void TypeAndEnter(this UiHarness ui, string text)
    {
        ui.Type(text);
        ui.PressKey();
    }

    public static void PressKeys(this UiHarness ui, params Key[] keys)
    {
        foreach (var key in keys)
        {
            ui.PressKey(key);
        }
    }

    public static List<T> Changes<T>(IValueInput<T> input)
    {
        List<T> changes = [];
        input.ValueChanged += (_, value) => changes.Add(value);
        return changes;
    }

    public static Func<int> CountRefusals(UiHarness ui)
    {
        var count = 0;
        ui.Screen.FeedbackWanted += (_, kind) => count += kind == Feedback.Refusal ? 1 : 0;
        return () => count;
    }

    /// <summary>A culture that needs none of ICU's data.</summary>
    public sealed class Culture : CultureInfo
    {
        public Culture(string name, string separator = ".", string groups = ",")
            : base("")
        {
            Name = name;
            NumberFormat = new() { NumberDecimalSeparator = separator, NumberGroupSeparator = groups };
        }

        public override string Name { get; }
    }

    public sealed class Source<T>(T value) : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler PropertyChanged;

        public T Value { get; private set; } = value;

        public void Set(T value)
        {
            Value = value;
            PropertyChanged?.Invoke(this, new(null));
        }
    }
}

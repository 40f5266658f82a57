using System.Globalization;

namespace Tft28.Ui.Tests.Core;

public class PropertyListTests
{
    [Fact]
    public void A_widget_lists_its_properties_after_those_of_its_base_class_in_the_invariant_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de");

        var listed = new Ruler { Gap = 3, Padding = new(4, 2) }.ListProperties();

        Assert.Contains(("Gap", "3"), listed);
        Assert.Contains(("Padding", "left 4, top 2, right 4, bottom 2"), listed);
        Assert.Equal(
            [("Length", "1.5"), ("Unit", "\"mm\""), ("IsMetric", "true"), ("Mark", null), ("Hold", "0.25 s")],
            listed.TakeLast(5)
        );
    }

    [Fact]
    public void A_secret_widget_lists_nothing_and_neither_does_one_inside_it()
    {
        var pad = new PinPad(new PinLockout(), (_, _) => Task.FromResult(true));

        Assert.Contains(("Value", "\"hunter2\""), new TextField { Value = "hunter2" }.ListProperties());
        Assert.Empty(new TextField { Value = "hunter2", IsPassword = true }.ListProperties());
        Assert.Empty(new QrCode("hunter2") { IsSecret = true }.ListProperties());
        Assert.Empty(pad.Descendants().OfType<Label>().First().ListProperties());
    }

    private sealed class Ruler : Row
    {
        public double Length { get; } = 1.5;

        protected override void DescribeProperties(PropertyList properties)
        {
            base.DescribeProperties(properties);
            properties.Add(Length).Add("mm", "Unit").Add(true, "IsMetric").Add(null, "Mark").Add(Ms(250), "Hold");
        }
    }
}

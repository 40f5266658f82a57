using System.ComponentModel;

namespace Tft28.Ui;

// What a widget tells the inspector.
public abstract partial class Widget
{
    /// <summary>
    /// The properties of the widget's own kind, with their values as text. A secret widget has none, nor has one inside
    /// it.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<(string Name, string? Value)> ListProperties()
    {
        for (var at = this; at is not null; at = at.Owner)
        {
            if (at.Describe().IsSecret)
            {
                return [];
            }
        }

        var properties = new PropertyList();
        DescribeProperties(properties);
        return properties.Entries;
    }

    /// <summary>
    /// Whether the widget or a descendant is a secret that is visible and has room, if the widget's owner is shown.
    /// </summary>
    internal bool HoldsShownSecret()
    {
        if (!IsVisible || _isLeftOut)
        {
            return false;
        }

        foreach (var child in ChildSpan)
        {
            if (child.HoldsShownSecret())
            {
                return true;
            }
        }

        return Describe().IsSecret;
    }

    /// <summary>
    /// Adds the widget's own properties for the inspector, after those of its base class. It is called only while
    /// someone looks.
    /// </summary>
    protected virtual void DescribeProperties(PropertyList properties) { }

    private void OnChange(string property) => Context?.RepaintListener?.OnPropertySet(this, property);
}

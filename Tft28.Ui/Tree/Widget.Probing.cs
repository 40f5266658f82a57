using System.ComponentModel;

namespace Tft28.Ui;

// What an audit cannot see from outside.
public abstract partial class Widget
{
    /// <summary>
    /// Whether anything listens to the widget's <see cref="TouchDown"/>, <see cref="TouchMove"/> or
    /// <see cref="TouchEnd"/>.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool HasTouchHandlers => (_touchDown ?? _touchMove ?? _touchEnd) is not null;
}

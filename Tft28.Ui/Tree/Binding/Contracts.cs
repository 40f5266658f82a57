namespace Tft28.Ui;

/// <summary>A widget with a value that the user can change. <c>BindValue</c> binds it both ways.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
public interface IValueInput<T>
{
    /// <summary>The user has changed the value. Setting <see cref="Value"/> in code does not raise it.</summary>
    event EventHandler<T>? ValueChanged;

    /// <summary>The value.</summary>
    T Value { get; set; }
}

/// <summary>A widget that the user can click. <c>BindCommand</c> gives it a command.</summary>
public interface IClickable
{
    /// <summary>The user has tapped the widget, or pressed Enter on it.</summary>
    event EventHandler? Clicked;
}

/// <summary>A widget with one main text. The one that it is built with is translated.</summary>
public interface ITextual
{
    /// <summary>The text.</summary>
    string Text { get; set; }
}

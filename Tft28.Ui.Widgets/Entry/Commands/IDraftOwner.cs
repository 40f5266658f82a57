using System.ComponentModel;

namespace Tft28.Ui.Widgets;

/// <summary>
/// A page that has a value edited on the pages over it, and itself records what is saved. A set-point on those pages
/// changes only a draft, so by default it is audited only if it has a command.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDraftOwner
{
    /// <summary>Whether the editor is open.</summary>
    bool IsEditing { get; }
}

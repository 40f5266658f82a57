namespace Tft28.Ui;

/// <summary>Follows the page stack, and may have several pages share one scope.</summary>
internal interface INavigationListener
{
    /// <summary>A page other than the first is about to be built, or to be opened.</summary>
    /// <returns>The scope that it shares with others.</returns>
    ISharedScope OnOpeningOverFirstPage();

    /// <summary>The stack has changed, or a page could not be built.</summary>
    void OnPagesChanged();
}

/// <summary>A scope of services that outlives each of the pages that are built from it.</summary>
internal interface ISharedScope
{
    IServiceProvider? Services { get; }

    /// <summary>Keeps the scope until the result is disposed of.</summary>
    IAsyncDisposable Retain();
}

namespace Tft28.Ui;

/// <summary>Makes the texts that widgets were built with follow the language.</summary>
internal struct WidgetTexts
{
    private BuiltTexts? _built;
    private bool _hasJoinedScreen;
    private bool _isVerbatim;

    /// <summary>Children come first, so that what their parent then gives them counts as data.</summary>
    public static void FollowLanguage(Widget root)
    {
        if (root.Context is null)
        {
            return;
        }

        var widgets = root.Subtree();
        for (var i = widgets.Count - 1; i >= 0; i--)
        {
            Translate(widgets[i]);
        }
    }

    public static void MakeVerbatim(Widget widget)
    {
        widget.VerifyAccess("the texts");
        widget.Texts._isVerbatim = true;
        FollowLanguage(widget);
    }

    public static bool IsInVerbatim(Widget? widget) =>
        widget is not null && (widget.Texts._isVerbatim || IsInVerbatim(widget.Owner));

    /// <summary>The key of an untranslated text that the widget, or one around it, was built with and shows.</summary>
    public static string? MissingKeyIn(Widget? widget, string shown) =>
        widget is null ? null : widget.Texts._built?.MissingKeyIn(shown) ?? MissingKeyIn(widget.Owner, shown);

    private static void Translate(Widget widget)
    {
        ref var state = ref widget.Texts;
        var hasNoKeys = state._hasJoinedScreen && state._built is null;
        if (widget.Context is not { } context || hasNoKeys)
        {
            return;
        }

        var texts = state._built ?? new BuiltTexts(widget);
        try
        {
            widget.CallTranslateTexts(texts);
        }
        catch (Exception error)
        {
            context.Errors.Report(error, widget);
        }

        state._hasJoinedScreen = true;
        var hasKeys = texts.Complete();
        state._built = hasKeys ? texts : null;
    }
}

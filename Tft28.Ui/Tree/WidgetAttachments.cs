namespace Tft28.Ui;

/// <summary>
/// Starts and stops a widget's timers and bindings as it joins and leaves a screen. It is a struct inside the widget,
/// so that it costs no object of its own.
/// </summary>
internal struct WidgetAttachments
{
    private List<Attachment>? _all;

    /// <summary>It lags behind the widget's context until <see cref="FollowScreen"/>.</summary>
    private UiContext? _attachedTo;

    public static T Add<T>(T attachment)
        where T : Attachment
    {
        attachment.Widget.VerifyAccess("a timer or binding");
        ref var state = ref attachment.Widget.Attachments;
        state._all ??= [];
        state._all.Add(attachment);
        attachment.Follow(state._attachedTo);
        return attachment;
    }

    public static void Remove(Attachment attachment)
    {
        attachment.Widget.VerifyAccess("a timer or binding");
        attachment.Widget.Attachments._all?.Remove(attachment);
    }

    /// <summary>A loop, because a handler may move the widget again.</summary>
    public static void FollowScreen(Widget widget)
    {
        ref var state = ref widget.Attachments;
        while (state._attachedTo != widget.Context)
        {
            var context = state._attachedTo ?? widget.Context!;
            var attaches = state._attachedTo is null;
            state._attachedTo = attaches ? context : null;
            foreach (var attachment in state._all?.ToArray() ?? [])
            {
                attachment.Follow(state._attachedTo);
            }

            context.Errors.Guard(widget, attaches ? widget.CallAttached : widget.CallDetached);
        }
    }

    /// <summary>Has the next frame apply every binding of a subtree.</summary>
    public static void QueueBindingsBelow(Widget top)
    {
        foreach (var binding in top.Subtree().SelectMany(BindingsOf))
        {
            binding.Queue();
        }
    }

    public static void ApplyBindings(Widget widget)
    {
        foreach (var binding in BindingsOf(widget))
        {
            // An earlier binding may have taken the widget off its screen.
            if (widget.Context is { } context)
            {
                binding.ApplyOn(context);
            }
        }
    }

    private static Binding[] BindingsOf(Widget widget) => widget.Attachments._all?.OfType<Binding>().ToArray() ?? [];
}

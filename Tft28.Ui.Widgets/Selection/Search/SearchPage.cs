namespace Tft28.Ui.Widgets;

/// <summary>A list that a search field filters. The keyboard shows only while the user types on it.</summary>
internal sealed class SearchPage<T> : ChoicePage<T>
{
    private const int MaxQueryLength = 64;

    private readonly Func<T, string> _searchedTextOf;
    private readonly Keyboard _keyboard = new() { IsVisible = false };
    private readonly TextField _query;
    private IReadOnlyList<T> _items = [];

    /// <summary>Built at the first key, so that the page opens at once.</summary>
    private SearchIndex<T>? _index;

    public SearchPage(string title, Func<T, string> textOf, Func<T, string>? detailOf, Predicate<T> isChosen)
        : base(textOf, detailOf, isChosen)
    {
        Kind = PageKind.FullScreen;
        Padding = 0;
        IsEditor = true;
        _searchedTextOf = item => $"{textOf(item)} {detailOf?.Invoke(item)}";
        _query = new TextField(title)
        {
            MaxLength = MaxQueryLength,
            WaitsForDone = true,
            Keyboard = _keyboard,
            View = { Icon = Icons.Search },
        };
        _query.Edited += (_, _) => FilterFromTop();
        _query.Submitted += (_, _) => EndSearch();
        _query.KeyboardWanted += BeginSearch;
        _query.KeyDown += OnQueryKeyDown;
        KeyDown += (_, key) => _query.PhysicalKeys.HandleUnfocused(key);
        Content = new SearchLayout(_query, KeyGrid.Cancel(Close), List, _keyboard);
        FirstFocus = _query;
        this.Localize(page => page.FollowLanguage());
    }

    /// <summary>The item that the user picked. It is there before the page closes.</summary>
    public IReadOnlyList<T> Result { get; private set; } = [];

    public override void ShowItems(IReadOnlyList<T> items)
    {
        _items = items;
        _index = null;
        Filter();
    }

    protected override void Pick(T item)
    {
        Result = [item];
        base.Pick(item);
    }

    private void FollowLanguage()
    {
        _query.Placeholder = Translate("Search");
        List.EmptyText = Translate("Nothing found");
        ShowItems(_items);
    }

    private void Filter()
    {
        if (_query.Text.Length == 0)
        {
            List.Items = _items;
            return;
        }

        _index ??= new SearchIndex<T>(_items, _searchedTextOf);
        List.Items = _index.Find(_query.Text);
    }

    private void FilterFromTop()
    {
        Filter();
        List.Offset = 0;
    }

    private void BeginSearch(bool isByTouch)
    {
        ShowKeyboard(true);
        if (isByTouch)
        {
            _query.InputFocus.Take();
        }
        else
        {
            _keyboard.FocusFirstKey();
        }
    }

    /// <summary>Done picks the only match, or else gives the list the whole page.</summary>
    private void EndSearch()
    {
        if (List.Items is [var only] && _query.Text.Length > 0)
        {
            Pick(only);
        }
        else if (List.Items.Count == 0)
        {
            Screen!.GiveFeedback(Feedback.Refusal);
        }
        else
        {
            GoToList();
        }
    }

    /// <summary>In landscape the list lies beside the field, where Down would not find it.</summary>
    private void OnQueryKeyDown(object? sender, KeyEventArgs key)
    {
        if (key is { Key: Key.Down, Handled: false } && _query.Text.Length > 0 && List.Items.Count > 0)
        {
            key.Handled = true;
            GoToList();
        }
    }

    private void GoToList()
    {
        List.FocusFirstItem();
        ShowKeyboard(false);
    }

    private void ShowKeyboard(bool isShown)
    {
        _keyboard.IsVisible = isShown;
        _query.View.ShowsCaption = !isShown;
    }
}

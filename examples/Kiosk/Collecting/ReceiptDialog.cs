namespace Kiosk;

/// <summary>The address of the receipt, for the visitor's phone.</summary>
internal sealed class ReceiptDialog : Page
{
    public ReceiptDialog(Pickup pickup)
    {
        Kind = PageKind.Dialog;
        Header = new TitleBar("Your receipt");
        Content = new QrCode(pickup.Receipt) { Height = 148 };
    }
}

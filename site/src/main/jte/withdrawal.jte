@param dev.appfeed.feed.Index.Withdrawal withdrawal
<p>@if(withdrawal.date() != null)<time dir="ltr">${AppPage.day(withdrawal.date())}</time> @endif<bdi>${withdrawal.reason()}</bdi></p>

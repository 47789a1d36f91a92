{# To do. #}

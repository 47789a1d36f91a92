apiVersion: v2
name: shop
description: Sells things.
version: 1.0.0
